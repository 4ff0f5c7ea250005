;; Under --checked, looks at what each pass has made. So a faulty pass is named, and not the later one that trips over it.

defclass inspection (culprit)
  culprit is pass = culprit
  binders is dictionary = dictionary()  ; for each local that has been met, its procedure while it is in scope, and then false
  nearest-place := 0

def complain(i is inspection, text is string)
  fail-at(i.nearest-place, #"checked: after the pass `?(i.culprit.pass-name)`, ?text",
          "this is a fault in the compiler, not in the program; plot run --interpret avoids it")

def note-place(i is inspection, t is term)
  if (t is call or procedure or local-reference or global-reference or loop or jump) and t._place ~= 0
    i.nearest-place := t._place

def check-pass(culprit is pass, terms is list)
  def i = inspection(culprit)
  for t in terms
    if not t is procedure then complain(i, #"the top level has ?(brief(t)), which is no procedure")
    check-scopes(t, false, [], i)
  check-counts(terms, i)
  for c in all-compilations()
    with *compilation* = c for v in c.all-versions if top-procedure-among?(v, terms) then check-version(v, i)

;;; Locals are bound

;; P is the procedure around the term, and loops has those to which it may jump.
def check-scopes(t is term, p, loops is list, i is inspection)
  def inner = if t is procedure then t else p
  note-place(i, t)
  for v in locals-bound(t)
    if contains?(i.binders, v) then complain(i, #"the local `?(v.name)` is introduced twice")
    i.binders[v] := inner
  for v in locals-used(t) check-visible(v, p, i)
  if t is jump and not any?(fun(each) each.target eq t.target and length(each.locals) = length(t.operands), loops)
    complain(i, #"a jump to `?(t.target.name)` is not the last step of that loop, with a value for each of its locals")
  for part in subterms(t)
    check-scopes(part, inner, if not tail-parts(t).has?(part) then [] elseif t is loop then loops + [t] else loops, i)
  for v in locals-bound(t) i.binders[v] := false

def locals-used(t is term)
  if t is multiple-binding then t.targets elseif (t is local-reference or binding) and t.target is local then [t.target] else []

def check-visible(v is local, p is procedure, i is inspection)
  if not get(i.binders, v) then complain(i, #"the local `?(v.name)` is used outside its scope")
  if p.usage and i.binders[v] ~eq p and v ~eq p.usage.own-name and not p.usage.free.has?(v)
    complain(i, #"the function `?(p.name)` uses `?(v.name)`, but does not capture it")

;;; Counts are current

def check-counts(terms is list, i is inspection)
  def tally(u) [u.reads, u.calls, u.inner-reads, u.steppings, u.bindings, u.bound-term]
  def variables = keys(i.binders)
  def kept = map(usage-of, variables)
  for t in terms count-uses(t)
  for v in variables, u in kept
    i.nearest-place := 0
    if tally(v.usage) ~= tally(u) then complain(i, #"the counts of the uses of `?(v.name)` are out of date")
    v.usage := u

;;; Types fit their uses

;; The language's earlier modules have been checked already.
def top-procedure-among?(v is version, terms is list)
  def outermost(p) if p.usage.outer then outermost(p.usage.outer) else p
  not compiling-language?() or terms.has?(outermost(v.code-term))

def fits?(wide, narrow)
  if narrow eq #none or wide eq #many then true
  elseif wide eq #none or narrow eq #many then false
  elseif (wide is several) or narrow is several then every?(fun(k) includes?(nth-type(wide, k), nth-type(narrow, k)), 0 .. 3)
  else includes?(wide, narrow)

def expect-fit(wide, narrow, what, i is inspection)
  if not fits?(wide, narrow) then complain(i, #"?what takes ?(static-type-text(wide)), but may get ?(static-type-text(narrow))")

def check-version(v is version, i is inspection)
  note-place(i, v.code-term)
  if v.queued? then complain(i, #"a version of `?(v.code-term.name)` is yet to be inferred")
  with *version* = v check-types(v.typed-body, i)
  expect-fit(v.held-type, v.typed-body.static-type, #"the result of `?(v.code-term.name)`", i)

def check-types(t is term, i is inspection)
  note-place(i, t)
  if not t.static-type then complain(i, #"a ?(t.class.name) that can run has no type")
  for part in reached-parts(t) check-types(part, i)
  check-flow(t, i)

def check-stores(variables, terms, i is inspection)
  for v in variables, given in terms if not known-code(v)
    expect-fit(inferred-type(v), given.static-type, #"the local `?(v.name)`", i)

def check-arguments(v is version, types, i is inspection)
  for wanted in v.argument-types, given in types, k from 1, until v.code-term.rest? and k = length(v.argument-types)
    expect-fit(wanted, given, #"argument ?k of `?(v.code-term.name)`", i)

def check-flow(t is term, i) false
def check-flow(t is binding, i) if t.target is local then check-stores([t.target], [t.bound-to], i)
def check-flow(t is loop, i) check-stores(t.locals, t.operands, i)
def check-flow(t is jump, i) check-stores(typed(t.target).labeled-loop.locals, t.operands, i)

def check-flow(t is call, i)
  if t.plan is version then check-arguments(t.plan, map(static-type, t.operands), i)
  elseif t.plan is dispatch
    for r in t.plan.routes if r.implementation is procedure then check-arguments(r.chosen-version, r.argument-types, i)
  elseif not t.plan and not t is installation then complain(i, "a call that can run has no plan")
