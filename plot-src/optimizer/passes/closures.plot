;; Which locals each procedure takes from those around it. A closure copies them, unless they can still change: then
;; they live in a box that it shares.

export: defclass frame (outer)
  outer = outer                         ; the enclosing procedure, or false at top level
  free is stack = stack()
  own-name := false                     ; the local that always holds this very closure
  local-count := 0
  guard-depth := 0                      ; how many cleanups surround the term being visited
  exposed? := false                     ; whether it can be called as a value, with any arguments
  passed? := false                      ; whether it goes as an object to code that knows which it is
  extends-library? := false             ; whether it is a method of one of the language's functions

;; Where a local lives.
export: defclass residence
  owner is procedure
  local-number is integer               ; among those of the owner
  captured? := false
  exit-depth := false                   ; for an exit, how many cleanups surround it
  escapes? := false                     ; and whether a jump will not do

export: def residence-of(v is local) usage-of(v).lodging

export: def boxed?(v is local) residence-of(v).captured? and (v._assignable? or v.ever-checked?)

export: def closes?(p is procedure) not empty?(p.usage.free)

def own-locals(variables, p is procedure)
  for v in variables
    usage-of(v).lodging := residence(p, p.usage.local-count)
    p.usage.local-count := p.usage.local-count + 1

;; A closure need not capture itself, unless it has to hand its box on to a closure inside it.
def capture(v is local, p is procedure, optional: handing-on? = false)
  def home = residence-of(v)
  if home.owner ~eq p and (v ~eq p.usage.own-name or handing-on? and v.ever-checked?) and not p.usage.free.has?(v)
    home.captured? := true
    push(p.usage.free, v)
    capture(v, p.usage.outer, true)

def guarding(p is procedure, f) with p.usage.guard-depth = p.usage.guard-depth + 1 f()

def find-captures(t is term, p)
  def visit-parts() for part in subterms(t) find-captures(part, p)
  own-locals(locals-bound(t), p)
  if familiar?(t) then visit-parts() else guarding(p, visit-parts)

def find-captures(t is constant or global-reference, p) false

def find-captures(t is local-reference, p)
  residence-of(t.target).escapes? := true
  capture(t.target, p)

def find-captures(t is binding, p)
  def v = t.target
  if v is local then capture(v, p)
  if v is local and known-code(v) then enter-procedure(t.bound-to, p, v) else find-captures(t.bound-to, p)

def find-captures(t is exitation-term, p)
  own-locals([t.target], p)
  residence-of(t.target).exit-depth := p.usage.guard-depth
  find-captures(t.inside, p)
  if residence-of(t.target).escapes? then for c in all-compilations() c.has-far-exits? := true

def find-captures(t is sanitation-term, p)
  guarding(p, fun() find-captures(t.guarded, p))
  find-captures(t.afterward, p)

;; Calling an exit can be a jump if it is in the same procedure and passes no cleanup.
def find-captures(t is call, p)
  def home = t.callee is local-reference and residence-of(t.callee.target)
  if not (home and home.owner eq p and home.exit-depth eq p.usage.guard-depth) then find-captures(t.callee, p)
  for part in t.operands find-captures(part, p)

def find-captures(t is procedure, p) enter-procedure(t, p, false)

def enter-procedure(t is procedure, p, v)
  t.usage := frame(p)
  t.usage.own-name := v
  own-locals(t.locals, t)
  find-captures(t.inside, t)
  t

def jumping-exit?(t) t is local-reference and residence-of(t.target).exit-depth and not residence-of(t.target).escapes?

add-analysis(#closures, "finds what each closure captures, and which exits can be jumps", map(enter-procedure(_, false, false), _))
