;; A range that is only stepped through is never made. Its local holds the first integer, and a new local the last.

def *stepping* = #[start-iteration, end?, next, advance]

;; The local that a call steps through, or false.
def stepped-local(t is call)
  def word = t.callee is global-reference and language-name(t.callee.target)
  *stepping*.has?(word) and length(t.operands) = (if word eq #start-iteration then 1 else 2) and
    t.operands[0] is local-reference and t.operands[0].target

def only-stepped-range?(v is local)
  def u = usage-of(v)
  calls-language?(u.bound-term, #..) and length(u.bound-term.operands) = 2 and untouched?(u.bound-term.callee.target) and
    refusals-final?() and not v._assignable? and not v.ever-checked? and u.bindings = 1 and u.reads = u.steppings

def integer-test(t is term, within is call) same-place(within, #is, [t, language-reference(#$integer)])

;; Ends has the new local for each range that is being done without.
def without-ranges(t is term, ends is dictionary) with-subterms(without-ranges(_, ends), t)

def without-ranges(t is scopation-term, ends is dictionary)
  def added = for v in t.locals if only-stepped-range?(v) then collect ends[v] := temporary(#last)
  scopation-term(t.locals + added, without-ranges(t.inside, ends))

def without-ranges(t is binding, ends is dictionary)
  def made = without-ranges(t.bound-to, ends)
  if contains?(ends, t.target) then bind-bounds([t.target, ends[t.target]], made) else binding(t.target, made)

def without-ranges(t is call, ends is dictionary)
  def made = with-subterms(without-ranges(_, ends), t)
  def v = stepped-local(t)
  if v and contains?(ends, v) then step-by-bounds(made, v, ends[v]) else made

def bind-bounds(targets, made is call)
  with-temporaries(made.operands, fun(held)
    def refusal() same-place(made, #%refuse-bounds, map(sure-reference, held))
    collation-term(for target in targets, given in held
      collect binding(target, conditional-term(integer-test(sure-reference(given), made), sure-reference(given), refusal()))))

;; A state that is no integer can only have been written by hand, and gets a real range to refuse it.
def step-by-bounds(t is call, v is local, end is local)
  def word = t.callee.target.name
  def on-integer(state)
    case word
      #end? => same-place(t, #>, [state, sure-reference(end)])
      #next => state
      #advance => same-place(t, #+, [state, constant(1)])
  def range-again() same-place(usage-of(v).bound-term, #.., [sure-reference(v), sure-reference(end)])
  def on-state(state) conditional-term(integer-test(state, t), on-integer(state), call(t.callee, [range-again(), state], t._place))
  if word eq #start-iteration then sure-reference(v)
  elseif t.operands[1] is local-reference then on-state(t.operands[1])
  else with-temporaries([t.operands[1]], fun(held) on-state(sure-reference(held[0])))

add-rewriting(#ranges, "does without a range that is only stepped through", fun(t)
  if *compilation*.closed? and reached?(#..) then without-ranges(t, dictionary()) else t)
