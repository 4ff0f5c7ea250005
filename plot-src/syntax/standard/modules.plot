;; The top-level statements that arrange modules. They act at once, as they are parsed.

def require-top-level()
  if inside-block?(*scope*) then fail-at(*place*, #"`?(*expansion*.macro-name)` can stand only at top level")

def nothing() quotation(false)

;; A name before a comma or the line's end is just a name; anything else starts a definition.
def parse-exported(tokens, audience)
  def following = token-at(tokens, tokens._cursor + (if at?(#\\, tokens) then 2 else 1))
  def export-names()
    def place = here(tokens)
    export-as-written(*module*, unplain(parse-name(tokens, 0, true)), audience, place)
    if accept-comma(tokens) then export-names() else nothing()
  require-top-level()
  if not following or (following is newline) or spelled?(following, #\,)
    export-names()
  else export-definitions(parse-above(0, tokens, true), audience)

def export-definitions(e, audience)
  def made = definitions-in([e])
  def class? = any?(fun(d) d is type-definition, made)
  def private-part?(n) starts-with?(n.spelling, "_") or *module* eq *language* and starts-with?(n.spelling, "%")
  def public?(n) not qualified?(n) and not (class? and private-part?(n))
  if empty?(made) then fail-at(*place*, "`export:` takes a definition, or names with commas between them")
  map(fun(n) export-as-written(*module*, n, audience, *place*), filter(public?, flatten(map(defined-names, made))))
  e

;; Offers a definition, or some names, to the modules that import this one.
defmacro export: => parse-exported(tokens, #plot)

;; These two are the language's own: they export from the modules compiler and system.
defmacro export-compiler: => parse-exported(tokens, #compiler)
defmacro export-system: => parse-exported(tokens, #system)

;; The macro has to exist before it can export itself.
export: \"export:"

defparser import-item ?original is name [ => ?renamed is name ] => [bare(original), bare(renamed or original)]

defparser import ?label is name [ ( { ?items is import-item & , }+ ) ] => [label, items, here-before(tokens)]

def here-before(tokens) place-at(tokens, tokens._cursor - 1)

def import-into(m, label, items, place)
  def text = if starts-with?(label.spelling, "@") then drop(1, label.spelling) else label.spelling
  def source = import-source(*module*, text, place)
  def import-item(item)
    import-name(m, source, item...) or fail-at(place, #"the module ?text does not export `?(item[0])`")
  note-dependency(source)
  if items then map(import-item, items) else import-all(m, source)

;; import: m takes all that m exports; import: m(a, b => c) takes a, and b as c. import: "path.dll" lets primitives use a
;; .NET assembly.
export: defmacro import: { ?imports is import & , }+ | ?path is literal =>
  require-top-level()
  map(fun(each) import-into(*module*, each...), imports or [])
  if not path then nothing()
  elseif path is string then assembly-import(path)
  else fail-at(*place*, "`import:` takes the name of a module, or the path of a .NET assembly as a string")

;; Keeps some names from being imported.
export: defmacro shadow: { ?names is name & , }+ =>
  require-top-level()
  map(fun(n) push-new(*module*._shadows, bare(n)), names)
  nothing()

;; defmodule m defines @m in the current module, and defmodule m@ in the root module.
export: defmacro defmodule ?label is name
    { ^ { import: { ?imports is import & , }+ | export: { ?exports is name & , }+ | shadow: { ?shadows is name & , }+ } }* =>
  def parts = split(label.spelling, "@")
  def holder = if length(parts) = 1 then *module* else module-named(*module*, join(drop(1, parts), "@"))
  def path = holder and path-within(holder, parts[0])
  def all(lines) flatten(filter(fun(line) line, lines))
  require-top-level()
  if not path then fail-at(*place*, #"there is no module in which to define `?label`")
  if contains?(*modules*, path) or child-module(holder, parts[0]) and holder eq *root*
    fail-at(*place*, #"the module `?label` is defined twice")
  def m = module-at(path)
  m._defining-file := file-number(*place*)
  map(fun(n) push-new(m._shadows, bare(n)), all(shadows))
  map(fun(each) import-into(m, each...), all(imports))
  map(fun(n) add-export(m, bare(n), #plot, *place*), all(exports))
  quotation(m)

;; Puts the rest of the file in a module.
export: defmacro module: ?chosen =>
  def m = if chosen is quotation then chosen.datum
          else chosen is name and starts-with?(chosen.spelling, "@") and module-named(*module*, drop(1, chosen.spelling))
  require-top-level()
  if not m is module then fail-at(*place*, "`module:` takes a defmodule, or the name of a known module such as @compiler@")
  if m eq *language* then fail-at(*place*, "the module PLOT is changed in its source, by a bootstrap")
  m._first-use := length(*syntax-uses*)
  *module* := m
  nothing()

;; Has parse-NAME read each remaining top-level item of the file.
export: defmacro syntax: ?label is name =>
  def entry = find(*scope*, prefixed("parse-", label), true)
  require-top-level()
  *item-parser* := entry and known-value(entry) or fail-at(*place*, #"no function `parse-?label` is known here")
  nothing()
