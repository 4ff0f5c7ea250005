;; Choosing a spelling for each name, so that expanded code means the same when it is written out.
;;
;; Text has no contexts, so two names that only hygiene kept apart would capture each other. This pass finds what every
;; name refers to. Where another binder of the same spelling stands in between, one of the two gets a number; a global
;; that its bare spelling would not reach gets its module, as in helper@shapes@.

;; A binder is the name that a local definition binds, or a global that is private to one expansion.
defclass naming (home)
  home is module = home
  referents is dictionary = dictionary()        ; name => its binder
  free-globals is dictionary = dictionary()     ; name => the global that it means where nothing binds it, or false
  pinned is dictionary = dictionary()           ; the binders that cannot be renamed
  respelled is dictionary = dictionary()        ; binder or free name => its new spelling
  spellings-in-use is dictionary = dictionary()
  clashes is stack = stack()                    ; each a binder, the name that it would capture, and that name's own binder

def private?(g) g is global and %cell-label(g._cell) ~= g.name.spelling

;; The naming for some expressions that stand at the top level of a module.
def naming-for(expressions, m is module)
  def chosen = naming(m)
  def top = local-scope(m)
  for d in definitions-in(expressions)
    for n in defined-names(d)
      def known = n is name-in-context and find(m, n, false)
      if private?(known) then enter(top, n, known)
      elseif n is name-in-context and not (known and extends-function?(d)) then enter(top, n, n)
  for e in expressions note-names(e, top, chosen)
  for clash in chosen.clashes settle-clash(chosen, clash...)
  chosen

def spelling-in(chosen is naming, written is name)
  def n = unplain(written)
  get(chosen.respelled, get(chosen.referents, n) or n) or n.spelling

;;; What each name refers to

def note-names(e, s, chosen) for part in subexpressions(e) note-names(part, s, chosen)

def note-names(e is assignment, s, chosen) for part in [e.lhs, e.rhs] note-names(part, s, chosen)

def note-names(e is definition, s, chosen) for part in defined-names(e) + subexpressions(e) note-names(part, s, chosen)

def note-names(e is syntax-definition, s, chosen) false

def note-names(e is scopation, s, chosen) note-names-in-block(e.body, s, chosen)

def note-names(e is exitation, s, chosen) note-names-in-block([e.body], scope-binding([e.name], s, chosen), chosen)

def note-names(e is functation, s, chosen)
  def p = e.parameter-list
  def inner = scope-binding(map(name, all-parameters(p)), s, chosen)
  for v in p._keys or [] chosen.pinned[unplain(v.name)] := true
  for v in all-parameters(p) + p._results
    note-names(v.type, s, chosen)
    if v is parameter and v._default then note-names-in-block([v._default], inner, chosen)
  note-names-in-block([e.body], inner, chosen)

def scope-binding(names, s, chosen)
  def inner = local-scope(s)
  for n in names enter(inner, unplain(n), unplain(n))
  for n in names note-names(n, inner, chosen)
  inner

;; The names in a local macro's templates are looked up in its block, which for now is the scope made here.
def note-names-in-block(expressions, s, chosen)
  def made = definitions-in(expressions)
  def origins = for d in made if d is syntax-definition then collect d.written-at
  def homes = map(home-scope, origins)
  def names = flatten(for d in made if not d is syntax-definition then collect defined-names(d))
  def inner = scope-binding(names, s, chosen)
  for o in origins o.home-scope := inner
  do for e in expressions note-names(e, inner, chosen)
  cleanup: for o in origins, before in homes o.home-scope := before

def note-names(written is name, s, chosen)
  def n = unplain(written)
  def entry = find(s, n, false)
  def binder = ((entry is name) or private?(entry)) and entry
  def look-in(inner)
    if inner is local-scope
      for other in inner._entries if other ~eq binder and bare(other.name) eq bare(n) then push(chosen.clashes, [other, n, binder])
      if not inner._entries.has?(binder) then look-in(inner._parent)
  chosen.spellings-in-use[n.spelling] := true
  look-in(s)
  if binder
    chosen.referents[n] := binder
    if syntax-in(exported-by-language(bare(n))) is macro then push(chosen.clashes, [binder, n, false])
  else
    chosen.pinned[n] := true
    chosen.free-globals[n] := entry is global and entry
    if n is name-in-context and entry is global and find(chosen.home, bare(n), false) ~eq entry then qualify(chosen, n)

;;; Keeping them apart

def qualify(chosen is naming, n)
  def g = chosen.free-globals[n]
  chosen.respelled[n] := if g._module eq *language* then #"?(g.name)@plot" else string(g.name, g._module)

;; The user's own names change only as a last resort.
def settle-clash(chosen is naming, other, n, binder)
  def movable = for each in [other, binder] if each and not get(chosen.pinned, each) then collect each
  def introduced = find-first(fun(each) not each is simple-name, movable)
  if get(chosen.respelled, other) or get(chosen.respelled, binder or n) then false
  elseif introduced then add-number(chosen, introduced)
  elseif not binder and n is name-in-context and get(chosen.free-globals, n) then qualify(chosen, n)
  elseif not empty?(movable) then add-number(chosen, movable[0])

;; The number goes before a setter's :=.
def add-number(chosen is naming, binder)
  def old = binder.name.spelling
  def suffix = if ends-with?(old, ":=") then ":=" else ""
  def try-number(i)
    def new = string(substring(old, 0, length(old) - length(suffix)), "-", i, suffix)
    if get(chosen.spellings-in-use, new) or find(chosen.home, name(new), false) then try-number(i + 1) else new
  chosen.spellings-in-use[chosen.respelled[binder] := try-number(1)] := true
