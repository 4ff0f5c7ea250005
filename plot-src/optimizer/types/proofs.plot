;; What tests prove about locals. Inside a branch, a local has the type that the test leaves it. For an assignable one
;; that holds until the next assignment, or the next loop, which may come round after one.

defclass proof
  subject is local
  proven-type
  since is integer                      ; when the test began

;; What was proved of an assignable local holds only until one of these. Otherwise `if x is integer` would still be believed
;; after `x := "a"`, or in a loop that comes round after that.
def note-assignment(v is local) typed(v).assigned-at := *compilation*.clock-ticks := *compilation*.clock-ticks + 1
def note-loop() *inference*.last-loop := *compilation*.clock-ticks := *compilation*.clock-ticks + 1

;; The type that has been proved of a local, or false.
def proven-type(v is local)
  def search(i) i >= 0 and if *inference*.proofs[i].subject eq v then *inference*.proofs[i] else search(i - 1)
  def latest = search(length(*inference*.proofs) - 1)
  latest and (not v._assignable? or latest.since >= max(typed(v).assigned-at, *inference*.last-loop)) and latest.proven-type

;; Calls f with what follows from a test having come out true or false.
def assuming(test is term, outcome, since, f)
  def before = length(*inference*.proofs)
  assume(test, outcome, since)
  def result = f()
  while length(*inference*.proofs) > before pop(*inference*.proofs)
  result

;; Records that a term, if it is a local, has the type that refine makes of its own.
def prove(t is term, since, refine)
  def v = if t is local-reference then t.target else t is binding and t.target is local and t.target
  if v and not (v._assignable? and boxed?(v)) then push(*inference*.proofs, proof(v, refine(t.static-type), since))

def assume(t is term, outcome, since) prove(t, since, if outcome then without-false else narrowed(_, [*false*]))

def assume(t is call, outcome, since)
  def word = t.plan is dispatch and language-name(t.plan.called)
  if t.plan eq #is
    prove(t.operands[0], since, (if outcome then narrowed else excluding)(_, alternatives-named(t.operands[1])))
  elseif contains?(*opposites*, word) and length(t.operands) = 2 and every?(integral?, map(static-type, t.operands))
    def relation = if outcome then word else *opposites*[word]
    prove(t.operands[0], since, bounded-by(_, relation, t.operands[1].static-type))
    prove(t.operands[1], since, bounded-by(_, *converses*[relation], t.operands[0].static-type))

;; `a and b` is true, or `a or b` false, only if both are.
def assume(t is conditional-term, outcome, since)
  def rules-out?(branch) branch is constant and (branch.datum and true) ~eq outcome
  def taken = if rules-out?(t.alternate) then t.consequent else rules-out?(t.consequent) and t.alternate
  def way = taken eq t.consequent
  def truth = truth-of-type(t.test.static-type)
  if truth ~eq #unknown then assume(if truth then t.consequent else t.alternate, outcome, since)
  elseif taken and t.test.static-type ~eq #none
    assume(t.test, way, since)
    assume(taken, outcome, since)
