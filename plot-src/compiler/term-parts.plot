;; The parts of terms. Each class declares its own once, and every walk, copy and listing follows from that. So a pass has
;; methods only for the terms that it cares about.

;; The terms directly inside one, in the order that they first run.
export: require subterms(t)

;; A copy of a term, with each of those replaced by what f makes of it.
export: require copy-with-subterms(f, t)

;; The same, but the term itself if f changes none. Whatever a pass leaves alone is then not copied.
export: require with-subterms(f, t)

;; The locals that a term brings into scope.
export: require locals-bound(t)

;; Whatever else tells a term from others of its class, but for its place.
export: require term-details(t)

;; Lists the arguments of a class's constructor, each by the name of its slot. A keyword marks those that hold a `term:`,
;; a list of `terms:`, a new `local:` or a list of new `locals:`.
export: defmacro defparts ?label is name ( { [ ?role is keyword ] ?slot is name & , }* ) =>
  def t = fresh-name(#t)
  def f = fresh-name(#f)
  def roles = for each in role collect each and name(each)
  def stray = find-first(fun(each) each and not #[term, terms, local, locals].has?(each), roles)
  if stray then fail-at(*place*, #"a part is marked `term:`, `terms:`, `local:` or `locals:`, not `?(stray):`")
  def listed(one, many)
    def pieces = for kind in roles, reader in slot if kind eq one or kind eq many
      collect if kind eq one then `[?reader(?t)]` else `?reader(?t)`
    if empty?(pieces) then `*no-parts*` else `{ ?pieces & + }+`
  def inner = listed(#term, #terms)
  def bound = listed(#local, #locals)
  def details = for kind in roles, reader in slot if not kind and bare(reader) ~eq #_place then collect reader
  def news = for reader in slot collect fresh-name(reader)
  def steps = for kind in roles, reader in slot, new in news
    def old = `?reader(?t)`
    def made = if kind eq #term then `?f(?old)` elseif kind eq #terms then `map-terms(?f, ?old)` else old
    collect `def ?new = ?made`
  def alike = for kind in roles, reader in slot, new in news if kind eq #term or kind eq #terms then collect `?new eq ?reader(?t)`
  def copy = `like-original(?t, ?label({ ?news & , }*))`
  `do
     def subterms(?t is ?label) ?inner
     def locals-bound(?t is ?label) ?bound
     def term-details(?t is ?label) [{ ?details(?t) & , }*]
     def copy-with-subterms(?f, ?t is ?label)
       { ?steps & ^ }*
       ?copy
     def with-subterms(?f, ?t is ?label)
       { ?steps & ^ }*
       if true { and ?alike }* then ?t else ?copy`

export: def *no-parts* = []

;; The list itself if f changes none of its terms.
export: def map-terms(f, terms is list)
  def made := terms
  for i from 0 below length(terms)
    def new = f(terms[i])
    if new ~eq terms[i]
      if made eq terms then made := %list-of(terms)
      made[i] := new
  made

;; A subclass with no declaration of its own would be copied as its superclass.
export: def like-original(t is term, copy is term) if %class-of(copy) eq %class-of(t) then copy else refuse-undeclared(t)

def refuse-undeclared(t is term) error(#"the term ?(t.class.name) has not declared its parts with defparts")

def subterms(t is term) refuse-undeclared(t)
def copy-with-subterms(f, t is term) refuse-undeclared(t)
def with-subterms(f, t is term) refuse-undeclared(t)
def locals-bound(t is term) refuse-undeclared(t)
def term-details(t is term) refuse-undeclared(t)

;;; The terms of early/terms.plot, which are read before there are macros

defparts constant(datum)
defparts local-reference(target, checked?, _place)
defparts global-reference(target, _place)
defparts binding(target, term: bound-to)
defparts multiple-binding(targets, term: bound-to)
defparts call(term: callee, terms: operands, _place)
defparts conditional-term(term: test, term: consequent, term: alternate)
defparts collation-term(terms: steps)
defparts collation-first-term(term: guarded, term: afterward)
defparts sanitation-term(term: guarded, term: afterward)
defparts scopation-term(locals: locals, term: inside)
defparts exitation-term(local: target, term: inside)

;; Methods and classes know their procedures by identity. So one is changed in place, and so is the installation that has it.
def subterms(t is procedure) [t.inside]
def locals-bound(t is procedure) t.locals
def term-details(t is procedure) [t.name]

def with-subterms(f, t is procedure)
  t.inside := f(t.inside)
  t

def with-subterms(f, t is installation)
  f(t.method-code)
  t
