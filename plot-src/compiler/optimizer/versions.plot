;; Versions, and the work list that infers them.
;;
;; A version is a procedure with static types for its arguments; each becomes one C# method. Inference starts from the
;; top level and makes versions as it meets calls. Everything that one version learns from another only widens, and a
;; version is inferred again when something that it has read does, so the work ends at a fixed point.

;; The heights are how deep its calls and its tail calls can nest, up to a limit that stands for no bound.
defclass version (code-term, kinds, argument-types) is type-cell()
  code-term is procedure = code-term
  kinds is list = kinds                 ; which calls it serves
  argument-types is list := argument-types
  borrowed-code? = borrowed?(code-term)
  repeats? := false                     ; whether it has a loop, or can be called from anywhere
  height := 0
  tail-height := 0
  queued? := false
  csharp-name := false

def *unbounded* = 6
def *most-versions* = 12
def *most-library-versions* = 100

;; The version being inferred or emitted.
def *version* := false

def enqueue(v is version)
  if not v.queued?
    v.queued? := true
    push(*compilation*.work, v)

def read-type(c is type-cell)
  push-new(c.readers, *version*)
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

def find-version(p is procedure, wanted) find-first(fun(v) v.kinds = wanted, p.usage.versions)

def version-with(p is procedure, kinds, types)
  def found = find-version(p, kinds)
  if found then widen-arguments(found, types)
  else
    *compilation*.version-count := *compilation*.version-count + 1
    enqueue(push(p.usage.versions, version(p, kinds, types)))
    p.usage.versions[-1]

;; Arguments of one kind share a version. So do integers of any bounds, and the classes of one family with false.
def kind-of(t is outline)
  def others = without-false(t)
  if integral?(t) or t eq *float* then class-holding(t)
  elseif others is container or known-function then others
  elseif others is outline and descends?(others, *number*) then *number*
  elseif others is outline then family(class-holding(others))
  else t

def declared-type-of(v is local)
  def wanted = v.declared-as and alternatives-named(v.declared-as)
  if wanted then narrowed(*anything*, wanted) else *anything*

;; The version that takes whatever its parameters allow.
def general-version(p is procedure) version-with(p, [#general], map(declared-type-of, p.locals))

;; The language is called from outside with anything, so it would only grow by having special versions too.
def version-for(p is procedure, types is list)
  def fitted = for i => v in p.locals
    collect if p.rest? and i = length(p.locals) - 1 then rest-type(p, drop(min(i, length(types)), types))
            elseif i < length(types) then types[i]
            else *unset*
  def kinds = map(kind-of, fitted)
  if compiling-language?() then general-version(p)
  elseif length(p.usage.versions) >= (if borrowed?(p) then *most-library-versions* else *most-versions*) and not find-version(p, kinds) then version-with(p, [#others], fitted)
  else version-with(p, kinds, fitted)

def rest-type(p is procedure, types) made-by(p, #list, join-all(map(forgetting-functions, types)))

def expose(p is procedure)
  p.usage.exposed? := true
  general-version(p).repeats? := true

def expose(t is foreign) false

def expose(g is global)
  def known = facts-about(g)
  if not known.exposed?
    known.exposed? := true
    for each in known.installations expose(each.code-term)

def raise-heights(calls-to, tail-calls-to)
  def v = *version*
  if min(calls-to, *unbounded*) > v.height or min(tail-calls-to, *unbounded*) > v.tail-height
    v.height := max(v.height, min(calls-to, *unbounded*))
    v.tail-height := max(v.tail-height, min(tail-calls-to, *unbounded*))
    for reader in v.readers enqueue(reader)

;; Notes a call of a version, and returns its result type.
def call-version(v is version, want)
  def result = read-type(v)
  raise-heights(v.height + 1, if want eq #tail then v.tail-height + 1 else 0)
  result

;; Whether a version may run many times. Its readers are its callers.
def busy?(v is version)
  def seen = stack()
  def search(each) each.repeats? or each.height = *unbounded* and each.readers.has?(each) or
    not seen.has?(each) and push(seen, each) and any?(fun(caller) caller eq v or search(caller), each.readers)
  search(v)

def infer-all(c is compilation)
  until empty?(c.work)
    def v = pop(c.work)
    v.queued? := false
    infer-version(v)
