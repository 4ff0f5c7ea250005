;; Versions, and the work list that infers them.
;;
;; A version is a procedure with static types for its arguments, and its own copy of the procedure's terms. Inference leaves
;; a type on each of those and a plan on each call, and the back end makes one C# method of them. Inference starts from the
;; top level and makes versions as it meets calls. Everything that one version learns from another only widens, and a
;; version is inferred again when something that it has read does, so the work ends at a fixed point.

;; The heights are how deep its calls and its tail calls can nest, up to a limit that stands for no bound.
export: defclass version (code-term, kinds, argument-types) is type-cell()
  code-term is procedure = code-term
  kinds is list = kinds                 ; which calls it serves
  argument-types is list := argument-types
  home-compilation is compilation = *compilation*
  typed-body is term = own-terms(code-term)
  typed-locals is stack := stack()
  borrowed-code? = borrowed?(code-term)
  library-code? = borrowed?(code-term) or from-source-module?(code-term)
  loops? := false
  exposed? := false                     ; whether it can be called from anywhere
  height := 0
  tail-height := 0
  busy? := false                        ; whether it may run many times
  callees is stack = stack()
  callers is stack = stack()
  tail-callers is stack = stack()
  queued? := false
  inferring? := false
  stand-in := false                     ; a version that runs in its place if it can: see ../passes/integers.plot and types.plot
  replaced-versions is stack = stack()  ; those for which it is the stand-in, in the same compilation
  base-cases := false                   ; see ../passes/base-cases.plot

defclass procedure-table ()
  versions is stack = stack()
  general := false                      ; the version for any arguments
  exposed? := false
  simplified := false

def table-for(p is procedure) ensure(*compilation*.procedure-tables, p, procedure-table)

;; Like the library, a source module has no places. Nor has the top level, which is inside no other procedure.
def from-source-module?(p is procedure) p._place = 0 and p.usage.outer and p.name ~eq #batch and not compiling-language?()

export: def *unbounded* = 6
def *most-versions* = 12
def *most-library-versions* = 100

;; The version being inferred or emitted.
export: def *version* := false

def enqueue(v is version)
  if not v.queued?
    v.queued? := true
    push(*compilation*.work, v)

def read-type(c is type-cell)
  add-last(c.readers, *version*)
  c.held-type

def widen(c is type-cell, t)
  def wider = noting-losses(c.held-type, t, widened(c.held-type, t))
  if wider ~eq c.held-type
    c.held-type := wider
    for v in c.readers enqueue(v)

def widen-arguments(v is version, types is list)
  def wider = map(fun(a, b) noting-losses(a, b, widened(a, b)), v.argument-types, types)
  if wider ~= v.argument-types
    v.argument-types := wider
    enqueue(v)
  v

def find-version(p is procedure, wanted) find-first(fun(v) v.kinds = wanted, table-for(p).versions)

def version-with(p is procedure, kinds, types)
  def found = find-version(p, kinds)
  if found then widen-arguments(found, types)
  else
    def made = push(table-for(p).versions, version(p, kinds, types))
    enqueue(push(*compilation*.all-versions, made))
    made

;; Arguments of one kind share a version. So do integers of any bounds, and the classes of one family with false.
def kind-of(t is outline)
  def others = without-false(t)
  if integral?(t) or t eq *float* then class-holding(t)
  elseif others is container or known-function then others
  elseif others is outline and descends?(others, *number*) then *number*
  elseif others is outline then family(class-holding(others))
  else t

export: def declared-type-of(v is local)
  def wanted = v.declared-as and alternatives-named(v.declared-as)
  if wanted then narrowed(*anything*, wanted) else *anything*

;; The version that takes whatever its parameters allow.
export: def general-version(p is procedure)
  def table = table-for(p)
  table.general or (table.general := version-with(p, [#general], map(declared-type-of, p.locals)))

;; The language is called from outside with anything, so it would only grow by having special versions too.
def version-for(p is procedure, types is list) if compiling-language?() then general-version(p) else special-version(p, types)

def special-version(p is procedure, types is list)
  def fitted = for i => v in p.locals
    collect if p.rest? and i = length(p.locals) - 1 then rest-type(p, drop(min(i, length(types)), types))
            elseif i < length(types) then types[i]
            else *unset*
  def kinds = map(kind-of, fitted)
  def full? = length(table-for(p).versions) >= (if borrowed?(p) then *most-library-versions* else *most-versions*)
  ; Wary code has one way into the trusting code of a procedure.
  version-with(p, if predicting?() then [#general] elseif full? and not find-version(p, kinds) then [#others] else kinds, fitted)

def rest-type(p is procedure, types) made-by(p, #list, join-all(map(forgetting-functions, types)))

def expose(p is procedure)
  p.usage.exposed? := table-for(p).exposed? := general-version(p).exposed? := true

def expose(t is foreign) false

def expose(g is global)
  def known = facts-about(g)
  if not known.exposed?
    known.exposed? := true
    for each in known.installations expose(each.method-code)

def raise-height(v is version, to)
  if v.height < min(to, *unbounded*)
    v.height := min(to, *unbounded*)
    for caller in v.callers raise-height(caller, to + 1)
    for other in v.replaced-versions raise-height(other, to)

;; Tail calls that may go round for ever have to be able to unwind.
def raise-tail-height(v is version, to)
  if v.tail-height < min(to, *unbounded*)
    v.tail-height := min(to, *unbounded*)
    if to >= *unbounded* then widen(v, #many)
    for caller in v.tail-callers raise-tail-height(caller, to + 1)
    for other in v.replaced-versions raise-tail-height(other, to)

;; A call of v may now run the other version, so it can nest as deep.
def give-stand-in(v is version, other is version)
  v.stand-in := other
  push(other.replaced-versions, v)
  raise-height(v, other.height)
  raise-tail-height(v, other.tail-height)

;; Notes a call of a version, and returns its result type. Inferring the callee first saves coming back to the caller.
def call-version(v is version, want)
  if v.queued? and not v.inferring? and *compilation*.inference-depth < 100 then infer-afresh(v)
  add-last(v.callers, *version*)
  raise-height(*version*, v.height + 1)
  if want eq #tail
    add-last(v.tail-callers, *version*)
    raise-tail-height(*version*, v.tail-height + 1)
  read-type(v)

;; Repeats do no harm, and a search for each would take quadratic time.
def add-last(s is stack, x) if empty?(s) or s[-1] ~eq x then push(s, x)

def mark-busy(v is version)
  if not v.busy?
    v.busy? := true
    for callee in v.callees mark-busy(callee)

def infer-all()
  until empty?(*compilation*.work)
    def v = pop(*compilation*.work)
    if v.queued? then infer-afresh(v)

export: def find-busy-versions(c is compilation)
  for v in c.all-versions
    for caller in v.callers push(caller.callees, v)
    if v.stand-in then push(v.callees, v.stand-in)
  for v in c.all-versions if v.loops? or v.exposed? or v.height = *unbounded* and v.code-term.name ~eq #top then mark-busy(v)
