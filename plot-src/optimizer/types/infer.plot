;; Type inference within one version. It leaves a static type on each term and a plan on each call.
;;
;; The want says what a term's surroundings take from it: #one value, #all its values, or all of them as the
;; procedure's own result, #tail.

;; One inference of a version. Loops and assignments can take several rounds.
defclass inference-state ()
  current-round := false                ; an object that stands for it
  another-round? := false
  exit-route := #return                 ; where an exit that a call returns goes next: #return, the innermost #block, or #throw
  proofs is stack = stack()
  last-loop := 0                        ; when it last entered a loop

def *inference* := false

def infer-afresh(v is version)
  def rounds()
    *inference*.current-round := stack()
    *inference*.another-round? := false
    for parameter in v.code-term.locals, t in v.argument-types give-type(parameter, t)
    def result = infer(v.typed-body, #tail)
    if *inference*.another-round? then rounds() else result
  v.queued? := false
  v.typed-locals := stack()
  with *version* = v, *inference* = inference-state(), v.inferring? = true,
       *compilation*.inference-depth = *compilation*.inference-depth + 1
    widen(v, rounds())

def owned-here?(v is local) residence-of(v).owner eq *version*.code-term

def held-here?(v is local) owned-here?(v) and not boxed?(v)

;; The type of a local as closures see it.
def captured-type(v is local) ensure(*compilation*.captured-types, v, type-cell)

def give-type(v is local, t)
  if held-here?(v)
    def known = typed(v)
    if v._assignable? then note-assignment(v)
    def before = known.held-type
    def feeds-itself? = v._assignable? or v.ever-checked? or known.steps?
    known.held-type := noting-losses(before, t, if feeds-itself? then widened(before, t) else type-join(before, t))
    if known.held-type ~eq before and known.read-in eq *inference*.current-round then *inference*.another-round? := true
  if residence-of(v).captured?
    note-captured(t)
    widen(captured-type(v), t)
  t

def inferred-type(v is local)
  if v eq *version*.code-term.usage.own-name then *function*
  elseif held-here?(v) then typed(v).held-type
  else captured-type(v).held-type

;; The type that a local is stored as in a closure or a box. Those pass between trusting and wary code.
export: def shared-type(v is local) join-all(for c in all-compilations() collect with *compilation* = c captured-type(v).held-type)

;; The type that a local is stored as, where the current version finds it.
export: def stored-type(v is local)
  if held-here?(v) or v eq *version*.code-term.usage.own-name then inferred-type(v) else shared-type(v)

def type-of-local(v is local)
  if held-here?(v) then typed(v).read-in := *inference*.current-round else read-type(captured-type(v))
  proven-type(v) or inferred-type(v)

def infer(t is term, want)
  if not familiar?(t) then note-loop()
  def found-type = infer-term(t, want)
  if t is call then t.passes-exits? := want eq #one and found-type eq #many and pass-exits(t)
  t.static-type := if want eq #one then settled(found-type) else found-type

;; Whether a call is worth checking for an exit under way. The language expects one only from a function it was given.
def pass-exits(t is call)
  def worth? = *inference*.exit-route ~eq #throw and
    if compiling-language?() then t.plan eq #value
    else *compilation*.has-far-exits? and t.plan ~eq #values and t.plan ~eq #%multiple and not stays-in-library?(t.plan)
  if worth? and *inference*.exit-route eq #return then widen(*version*, #many)
  worth?

def stays-in-library?(plan)
  def g = plan is dispatch and plan.called
  g and g._audience and empty?(facts-about(g).installations) and not *calling-back*.has?(g.name)

def infer-operands(terms) for t in terms collect infer(t, #one)

def held-want(want) if want eq #one then #one else #all

;; Of a term with no method of its own, all that is known is that it may run its parts, and has one value.
def infer-term(t is term, want)
  for v in locals-bound(t) give-type(v, *anything*)
  infer-operands(subterms(t))
  *anything*

def infer-term(t is constant, want) type-of-datum(t.datum)

def infer-term(t is local-reference, want)
  def p = known-code(t.target)
  if p then expose(p)
  forgetting-functions(type-of-local(t.target))

def infer-term(t is global-reference, want)
  def g = t.target
  if g._kind eq #function
    expose-value(g)
    *function*
  elseif g._kind eq #value and own?(g) and (*compilation*.closed? or not assignable?(g)) then read-type(facts-about(g).contents)
  else *anything*

def infer-term(t is binding, want) forgetting-functions(infer-binding(t))

def infer-binding(t is binding)
  def v = t.target
  def given = if not v is local then infer(t.bound-to, #one)
              elseif known-code(v) then t.bound-to.static-type := *function*
              else infer-passed(t.bound-to)
  if v is local then give-type(v, given) else widen(facts-about(v).contents, given)
  given

def infer-term(t is multiple-binding, want)
  def given = infer(t.bound-to, #all)
  for i => v in t.targets give-type(v, nth-type(given, i))
  *false*

def infer-term(t is procedure or foreign, want)
  if not (t is procedure and only-called-directly?(t)) then expose(t)
  *function*

def infer-term(t is collation-term, want) infer-steps(t, infer(_, want))

def infer-steps(t is collation-term, infer-last)
  for i from 0 below length(t.steps) - 1 infer-passed(t.steps[i])
  infer-last(t.steps[-1])

def infer-term(t is scopation-term, want) infer(t.inside, want)

def infer-term(t is collation-first-term, want)
  def way-out = if t is sanitation-term then #throw else *inference*.exit-route
  def first-type = with *inference*.exit-route = way-out infer(t.guarded, held-want(want))
  infer(t.afterward, #one)
  first-type

;; A branch that cannot be taken is not inferred, and not emitted either.
def infer-term(t is conditional-term, want) infer-conditional(t, infer(_, want))

def infer-conditional(t is conditional-term, infer-branch)
  def since = *compilation*.clock-ticks
  def tested = if t.test is local-reference then infer-passed(t.test) else infer(t.test, #one)
  def truth = truth-of-type(tested)
  def branch(taken, outcome) assuming(t.test, outcome, since, fun() infer-branch(taken))
  if tested eq #none then #none
  elseif truth eq #unknown
    def yes = branch(t.consequent, true)
    def no = branch(t.alternate, false)
    noting-losses(yes, no, type-join(yes, no))
  else branch(if truth then t.consequent else t.alternate, truth)

def infer-term(t is loop, want)
  typed(t.target).labeled-loop := t
  for v in t.locals typed(v).steps? := true
  for v in t.locals, given in map(infer-passed, t.operands) give-type(v, given)
  note-loop()
  infer(t.inside, want)

def infer-term(t is jump, want)
  *version*.loops? := true
  for v in typed(t.target).labeled-loop.locals, given in map(infer-passed, t.operands) give-type(v, given)
  #none

;; The type of an exit that is a jump stands for the values that it is called with.
def infer-term(t is exitation-term, want)
  if residence-of(t.target).escapes?
    give-type(t.target, *function*)
    with *inference*.exit-route = #block infer(t.inside, #all)
    #many
  else
    def normal = infer(t.inside, held-want(want))
    type-join(normal, inferred-type(t.target))
