;; What an open program's trusting code allows for. The code that it evaluates is mostly made from its own templates and texts.
;; So a function that those name is offered: #usable with any arguments, or also #extensible if they define a method of it.
;; This is only a guess. Evaluated code that goes further ends the trust: see compiler/trust.plot.

def own-functions() filter(fun(g) g._kind eq #function, *compilation*.source-program.own-globals)

;; The parser finds these by their names.
def own-parsers() filter(fun(g) starts-with?(g.name.spelling, "parse-"), own-functions())

def words-in(x) []
def words-in(n is name) [n.spelling]
def words-in(t is template or template-repeat) flatten(map(words-in, t.template-parts))
def words-in(t is template-caller-name) words-in(t._inner)

def words-in(text is string)
  def spaced = for c in lower-case(text) collect if name-character?(c) then c elseif c = '[' then " [ " else ' '
  filter(_ ~= "", split(join(spaced, ""), " "))

;; Offers the functions that are named in the constants which a call gives to the compiler.
def offer-quoted(t is call)
  def made = *compilation*.offers
  def words = flatten(for part in t.operands if part is constant then collect words-in(part.datum))
  def named = dictionary()
  def offer(table, key, how) if get(table, key) ~eq #extensible then table[key] := how
  for i => word in words offer(named, word, if i > 0 and member?(words[i - 1], ["def", "defun"]) then #extensible else #usable)
  if not empty?(words) then for g in own-functions() if get(named, g.name.spelling) then offer(made, g, named[g.name.spelling])
  if get(named, "push") then for n in #[push, \"push:="] offer(made, language-global(n), #usable)
  if get(named, "[") and get(named, ":=") then offer(made, language-global(#\"[:="), #usable)

;; A function that may gain methods is like one with a definition that may or may not run.
def allow-for-offers() for g => offer in *compilation*.offers if offer eq #extensible then facts-about(g).irregular? := true

;; The entries that a trusting compilation has for %rely-on. It has left out the dormant methods.
;; The flag itself is always among them, since with no entry nothing would be reviewed.
export: def reliances(c is compilation)
  def modes = [language-global(#*trusted?*) => #guarded]
  for g in c.source-program.own-globals modes[g] := if g._kind eq #function then #guarded else #usable
  for g in own-parsers() modes[g] := #usable
  for g => offer in c.offers modes[g] := offer
  for t in c.dormant-methods modes[t.target] := #guarded
  for g => mode in modes collect [g._cell, mode]
