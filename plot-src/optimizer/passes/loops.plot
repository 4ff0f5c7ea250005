;; A local function that is called from one place moves to that place, and its tail calls to itself become jumps. That makes
;; a loop of any macro that is written like while.

;; How many calls of v are in tail position in a term.
def tail-calls(t is term, v) reduce(fun(count, part) count + tail-calls(part, v), 0, tail-parts(t))
def tail-calls(t is call, v) if t.callee is local-reference and t.callee.target eq v then 1 else 0

;; A local function can be a loop if it is called from one place outside, and from inside only in tail position.
def loop-worthy?(v is local)
  def u = usage-of(v)
  known-code(v) and not v.ever-checked? and u.calls = u.reads and u.reads = u.inner-reads + 1 and
    tail-calls(u.bound-code.inside, v) = u.inner-reads

;; For each local function that is moving, #waiting for its call, and then #moved.
defclass moves (host)
  host is procedure := host
  progress is dictionary = dictionary()

def make-loops(t is term, m is moves) with-subterms(make-loops(_, m), t)
def make-loops(t is constant or local-reference or global-reference, m is moves) t

;; The procedure that gets the key parameters' values has to stay one: see ../types/keys.plot.
def make-loops(t is installation, m is moves)
  def inner = keyed-code-in(t)
  if inner then t.method-code.keyed-code := inner
  make-loops(inner or t.method-code, m)
  t

def make-loops(t is procedure, m is moves) with m.host = t with-subterms(make-loops(_, m), t)

;; Code that evaluates is wary, so a loop that does not is better left outside it.
def make-loops(t is scopation-term, m is moves)
  def moving?(v) loop-worthy?(v) and (sheltered?(m.host) or not sheltered?(known-code(v))) and (m.progress[v] := #waiting)
  def staying = for v in t.locals if not moving?(v) then collect v
  finish-in-place(if length(staying) = length(t.locals) then with-subterms(make-loops(_, m), t)
                  else in-scopation(staying, make-loops(t.inside, m)))

def make-loops(t is binding, m is moves)
  if t.bound-to is procedure and contains?(m.progress, t.target) then constant(false) else with-subterms(make-loops(_, m), t)

def make-loops(t is call, m is moves)
  def head = t.callee
  def moved(v, p) loop(v, p.locals, map-terms(make-loops(_, m), t.operands), make-loops(p.inside, m), t._place)
  case head is local-reference and get(m.progress, head.target)
    #waiting =>
      m.progress[head.target] := #moved
      moved(head.target, known-code(head.target))
    #moved => jump(head.target, map-terms(make-loops(_, m), t.operands), t._place)
    default:
      if head is procedure and not head.rest? and length(head.locals) = length(t.operands) then moved(temporary(head.name), head)
      else with-subterms(make-loops(_, m), t)

add-rewriting(#loops, "moves a local function into its one caller, which makes loops, and lets collect finish without a copy",
              fun(p) make-loops(p, moves(p)))
