;; A version's own terms and locals, on which inference leaves its types.

;; What one version knows of one of its procedure's locals.
export: defclass typed-local ()
  held-type := #none
  read-in := false                      ; the round that last read the type, and has to be repeated if it widens
  assigned-at := 0
  steps? := false                       ; whether it is the variable of a loop
  labeled-loop := false                 ; for the target of jumps
  csharp-name := false                  ; these two are the back end's
  landing := false                      ; for an exit that is a jump, where its values go

export: def typed(v is local)
  def table = *version*.typed-locals
  def i = residence-of(v).local-number
  while length(table) <= i push(table, typed-local())
  table[i]

;; The terms for a new version. A trusting compilation knows more of what the program's calls mean, so it simplifies again.
;; The language has just one version of each procedure, which can have the terms themselves.
def own-terms(p is procedure)
  if compiling-language?() then p.inside
  elseif trusting?() then typed-copy(table-for(p).simplified or (table-for(p).simplified := simplify(p.inside)), p)
  else typed-copy(p.inside, p)

;; The procedures inside have versions of their own.
def typed-copy(t is term, p) copy-with-subterms(typed-copy(_, p), t)
def typed-copy(t is constant or procedure or foreign, p) t

def typed-copy(t is scopation-term, p)
  for v in t.locals if not residence-of(v) then own-locals([v], p)
  scopation-term(t.locals, typed-copy(t.inside, p))

def typed-copy(t is call, p)
  def copy = copy-with-subterms(typed-copy(_, p), t)
  copy.original := t
  copy

def typed-copy(t is installation, p)
  def copy = installation(t.callee, t.operands, t._place, t.target, t.method-code, map-terms(typed-copy(_, p), t.type-terms),
                          t.shape, t.slot-read)
  copy.original := t
  copy

;; The parts of a typed term that can run, and so have types. A callee that the plan knows is not among them.
export: def reached-parts(t is term) subterms(t)
def reached-parts(t is procedure) *no-parts*
def reached-parts(t is installation) t.type-terms
def reached-parts(t is call) if t.plan eq #value then subterms(t) else t.operands

def reached-parts(t is conditional-term)
  def truth = truth-of-type(t.test.static-type)
  if t.test.static-type eq #none then [t.test]
  elseif truth eq #unknown then subterms(t)
  else [t.test, if truth then t.consequent else t.alternate]
