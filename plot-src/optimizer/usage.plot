;; How each local is used: the counts that decide what can become a loop, a jump or a direct call. They are taken afresh after
;; every pass that rewrites.

export: defclass local-usage ()
  reads := 0
  calls := 0                            ; the reads that call it, with as many arguments as its procedure has parameters
  inner-reads := 0                      ; the reads inside its own procedure
  steppings := 0                        ; the reads that step through it as a sequence
  bindings := 0
  bound-term := false                   ; what a statement binds it to
  counting-inside? := false
  lodging := false                      ; see passes/closures.plot

export: def usage-of(v is local) v.usage or (v.usage := local-usage())

def bound-code(u is local-usage) u.bound-term is procedure and u.bound-term

export: def plain?(p is procedure) p.optional-count = 0 and not p.rest?

def accepts?(p is procedure, count) count >= p.required-local-count and (p.rest? or count <= length(p.locals))

;; The procedure that a local always holds, or false.
def known-code(v is local) not v._assignable? and usage-of(v).bindings = 1 and usage-of(v).bound-code

def counted(t is term)
  count-uses(t)
  t

def count-uses(t is term)
  for v in locals-bound(t) v.usage := local-usage()
  for part in subterms(t) count-uses(part)

def count-uses(t is constant or global-reference) false

def count-uses(t is local-reference)
  def u = usage-of(t.target)
  u.reads := u.reads + 1
  if u.counting-inside? then u.inner-reads := u.inner-reads + 1

def count-uses(t is binding)
  def u = t.target is local and usage-of(t.target)
  def reads-before = u and u.reads
  if u then u.bindings := u.bindings + 1
  count-uses(t.bound-to)
  ; A function that calls itself, and whose definition's value is used, has to find itself in a box.
  if u and t.bound-to is procedure and u.bound-term ~eq t.bound-to and u.reads > reads-before then t.target.ever-checked? := true

def count-uses(t is collation-term)
  for i => step in t.steps
    def u = i < length(t.steps) - 1 and step is binding and step.target is local and usage-of(step.target)
    if u
      u.bound-term := step.bound-to
      u.counting-inside? := true
    count-uses(step)
    if u then u.counting-inside? := false

def count-uses(t is call)
  if stepped-local(t) then usage-of(stepped-local(t)).steppings := usage-of(stepped-local(t)).steppings + 1
  if t.callee is local-reference
    def u = usage-of(t.callee.target)
    if not u.bound-code or u.bound-code.plain? and length(u.bound-code.locals) = length(t.operands) then u.calls := u.calls + 1
  count-uses(t.callee)
  for part in t.operands count-uses(part)

;; The parts whose values are a term's own, with nothing left to do after them.
def tail-parts(t is term) *no-parts*
def tail-parts(t is conditional-term) [t.consequent, t.alternate]
def tail-parts(t is collation-term) [t.steps[-1]]
def tail-parts(t is scopation-term or loop) [t.inside]

def reads?(t is term, v) t is local-reference and t.target eq v
