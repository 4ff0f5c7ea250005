;; Versions, and the work list that infers them.
;;
;; A version is a procedure with static types for its arguments; each becomes one C# method. Inference starts from the
;; top level and makes versions as it meets calls. Everything that one version learns from another only widens, and a
;; version is inferred again when something that it has read does, so the work ends at a fixed point.

;; The heights are how deep its calls and its tail calls can nest, up to a limit that stands for no bound.
defclass version (code-term, argument-types) is type-cell()
  code-term is procedure = code-term
  argument-types is list = argument-types
  height := 0
  tail-height := 0
  queued? := false
  inferred-last := false
  csharp-name := false

def *unbounded* = 6
def *most-versions* = 12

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
  def wider = type-join(c.held-type, t)
  if wider ~eq c.held-type
    c.held-type := wider
    for v in c.readers enqueue(v)

def find-version(p is procedure, types) find-first(fun(v) v.argument-types = types, p.usage.versions)

def version-with(p is procedure, types)
  def made = not find-version(p, types) and push(p.usage.versions, version(p, types))
  if made then enqueue(made)
  made or find-version(p, types)

def declared-type-of(v is local)
  def wanted = v.declared-as and alternatives-named(v.declared-as)
  if wanted then narrowed(*anything*, wanted) else *anything*

;; The version that takes whatever its parameters allow.
def general-version(p is procedure) version-with(p, map(declared-type-of, p.locals))

;; The language is called from outside with anything, so it would only grow by having special versions too.
def version-for(p is procedure, types is list)
  def fitted = for i => v in p.locals
    collect if p.rest? and i = length(p.locals) - 1 then language-type(#list)
            elseif i < length(types) then types[i]
            else *anything*
  if compiling-language?() or length(p.usage.versions) >= *most-versions* and not find-version(p, fitted)
    general-version(p)
  else version-with(p, fitted)

def expose(p is procedure)
  p.usage.exposed? := true
  general-version(p)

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

def infer-all(c is compilation)
  until empty?(c.work)
    def v = pop(c.work)
    v.queued? := false
    infer-version(v)
