;; Modules: sets of global definitions, with exports and imports.

;; The path names a module from the root, as in "geometry" or "geometry/plane".
export: defclass module constructor: %module (_path) is scope
  _path is string = _path
  _globals is dictionary = dictionary()
  _imports is dictionary = dictionary()         ; name => the globals imported under it
  _exports is stack = stack()
  _awaited is dictionary = dictionary()         ; export => each module that imported it before its definition, and as what
  _shadows is stack = stack()
  _first-use := length(*syntax-uses*)
  _private-count := 0
  _defining-file := false                       ; for a defmodule, the number of its file
  _fingerprint := false                         ; these two are for a module that has a file of its own
  _dependencies is stack = stack()
  _stand-in := false                            ; while the language compiles itself, the module that it is making

def string(m is module) if m._path = "" then "@" else string("@", join(reverse(split(m._path, "/")), "@"), "@")

def *modules* = dictionary()

def module-at(path is string) ensure(*modules*, path, fun() %module(path))

def *root* = module-at("")
def *language* = module-at("plot")

;; The module that source is being read into.
def *module* := *language*

def path-within(parent is module, label is string) if parent eq *root* then label else #"?(parent._path)/?label"

def own-global(m is module, n is simple-name)
  def known = get(m._globals, n)
  if known or m eq *language*._stand-in
    known
  else
    def home = %find-cell(m._path, n.spelling)
    home and %traits(home) and (m._globals[n] := global-of(home))

def imported-global(m is module, n is simple-name)
  def standard-one = not m._shadows.has?(n) and exported-by-language(n)
  def others = not m._shadows.has?(n) and get(m._imports, n)
  if others and (length(others) > 1 or standard-one and not standard-one eq others[0])
    def sources = distinct(map(fun(g) string(public-module(g)), (if standard-one then [standard-one] else []) + others))
    fail-at(place-of-name(n), #"`?n` is ambiguous: it is imported from " + join(sources, " and "),
            #"import it under another name, or write ?(n)@MODULE")
  if others then others[0] else standard-one

;; The module that programs know a global by. The language defines those of compiler, system and testing as its own.
def public-module(g)
  if g._module ~eq *language* or g._audience eq #plot then g._module
  else module-at(if g._audience then g._audience.spelling else "testing")

def exported-by-language(n)
  def g = own-global(*language*, n)
  g and g._audience eq #plot and g

def find(m is module, n is simple-name, syntax?)
  def inside = not syntax? and m._stand-in or m
  own-global(inside, n) or m._path ~= "plot" and imported-global(m, n) or qualified?(n) and find-qualified(m, n, syntax?)

def find(m is module, n is name-in-context, syntax?)
  private-global(n) or find(home-of(n._context.written-at), n._inner, syntax?)

def find(m is module, n is plain-name, syntax?) false

;; The module in a@m, or false; and the name.
def qualifier(m is module, n) not starts-with?(n.spelling, "@") and module-named(m, drop(%at-sign(n.spelling) + 1, n.spelling))
def unqualified(n) name(substring(n.spelling, 0, %at-sign(n.spelling)))

def find-qualified(m is module, n, syntax?)
  def holder = qualifier(m, n)
  holder and find(holder, unqualified(n), syntax?)

;; The module that a text like "m", "m@n" or "m@" names from within another, or false.
def module-named(from is module, text is string)
  def parts = split(text, "@")
  def rest-of-it = join(drop(1, parts), "@")
  if text = "" then *root*
  elseif length(parts) = 1 then child-module(from, text) or child-module(*root*, text)
  else
    def parent-module = module-named(from, rest-of-it)
    parent-module and child-module(parent-module, parts[0])

def child-module(holder is module, label is string)
  def alias = own-global(holder, name("@" + label)) or imported-global(holder, name("@" + label))
  def named = alias and not assignable?(alias) and known-value(alias)
  if named is module then named
  elseif holder eq *root* and (label = "compiler" or label = "system") then interface-module(label)
  elseif holder eq *root* and label = "testing" then testing-module()
  else get(*modules*, path-within(holder, label))

;; The language is one module inside. Its other modules just hand on the definitions that are marked for them.
def interface-module(label)
  def m = module-at(label)
  if empty?(m._exports)
    for home in %cells("plot")
      def g = %traits(home) and global-of(home)
      if g and g._audience eq name(label)
        add-import(m, g.name, g)
        push(m._exports, g.name)
  m

;;; Exports and imports

def add-import(m is module, n is simple-name, g)
  def before = get(m._imports, n) or []
  if not before.has?(g) then m._imports[n] := before + [g]

def exported-global(m is module, n is simple-name)
  if m eq *language* then exported-by-language(n) else m._exports.has?(n) and find(m, n, false)

def import-all(m is module, source is module) for n in source._exports import-name(m, source, n, n)

;; A defmodule can list an export that it defines only further down. Returns false if there is no such export.
def import-name(m is module, source is module, n is simple-name, own-name is simple-name)
  def g = exported-global(source, n)
  if g then add-import(m, own-name, g)
  elseif source._exports.has?(n) then push(ensure(source._awaited, n, stack), [m, own-name])
  g or source._exports.has?(n)

;; An audience is #plot, #compiler or #system, and matters only within the language itself.
def add-export(m is module, n is simple-name, audience, place)
  push-new(m._exports, n)
  push(*exports-to-check*, [m, n, audience, place])

def *exports-to-check* = stack()

;; What a template's name means is known only once the definitions of the whole top-level expression are declared.
def *template-exports* = stack()

def export-as-written(m is module, n is name, audience, place)
  if n is simple-name then add-export(m, n, audience, place) else push(*template-exports*, [m, n, audience, place])

;; Importers get a spelling, so a template exports a name only if the module's own code means the same by it.
def settle-template-exports()
  def due = bottom-up(*template-exports*)
  until empty?(*template-exports*) pop(*template-exports*)
  for entry in due
    def m, n, audience, place = values(entry...)
    def meant = find(m, n, false)
    if not meant and innermost-home(n, m) ~eq m then fail-at(place, #"`?n` is exported, but not defined where its template is")
    if meant eq find(m, bare(n), false) then add-export(m, bare(n), audience, place)

;; A name may be exported before it is defined, so this waits for the end of the file.
def settle-exports()
  until empty?(*exports-to-check*)
    def entry = pop(*exports-to-check*)
    def g = find(entry[0], entry[1], false) or fail-at(entry[3], #"`?(entry[1])` is exported, but not defined")
    if entry[0] eq *language* and g._audience ~eq #plot then g._audience := entry[2]
