;; Planning calls. A call's plan is one of:
;;   a dispatch   for a global function
;;   a version    for a procedure that is known
;;   a foreign    for a local primitive
;;   #again       a tail call of the current version, which is a jump
;;   #leave       a call of an exit that is a jump
;;   #count       a sum, difference or product that cannot overflow
;;   #unreached   a call that an operand never lets happen
;;   #value       a call of whatever the callee evaluates to
;;   a name       that of an intrinsic

def called-by-expansions?(g is global) starts-with?(g.name.spelling, "%") and g._exported?

def infer-term(t is installation, want)
  if dormant?(t) or stores-only-for-program?(t.target) then false
  elseif not frozen?(t.target) or t.target._audience or compiling-language?() and (*checked?* or called-by-expansions?(t.target))
    expose(t.target)
    expose(t.method-code)
  elseif compiling-language?() and not t.slot-read then expose(t.method-code)
  if t.method-code is procedure then t.method-code.usage.extends-library? := not own?(t.target)
  infer-operands(t.type-terms)
  *function*

def infer-term(t is method-call, want)
  def types = map(infer-passed, t.operands)
  if types.has?(#none) then unreached(t) else call-version(t.plan := version-for(t.chosen, types), want)

def unreached(t is call)
  t.plan := #unreached
  #none

def infer-term(t is call, want)
  def origin = origin-called(t)
  def types = map(infer-passed, t.operands)
  t.plan := #value
  if not types.has?(#none) then infer-call(t, origin, types, want)
  elseif origin and not (origin is global and not settled?(origin)) then unreached(t)
  else
    ; Finding the callee can fail too, and comes first.
    if origin then infer(t.callee, #one)
    #none

def infer-call(t is call, origin is false, types, want)
  without-functions([t.callee.static-type] + types)
  if t.callee.static-type eq #none then #none else unknown-call()

def infer-call(t is call, p is procedure, types, want)
  def own-name? = t.callee is local-reference and t.callee.target eq *version*.code-term.usage.own-name
  if not p.accepts?(length(types))
    infer(t.callee, #one)
    infer-call(t, false, types, want)
  elseif want eq #tail and own-name? and p.plain? then again(t, types, false)
  else call-version(t.plan := version-for(p, types), want)

def infer-call(t is call, g is global, types, want)
  def word = intrinsic-called(t)
  word and infer-intrinsic(t, word, if word eq #is or word eq #%set? then types else without-functions(types), want) or
    infer-dispatch(t, g, types, want)

def infer-call(t is call, f is foreign, types, want)
  without-functions(types)
  foreign-result(t.plan := f)

def infer-call(t is call, exit is local, types, want)
  def given = without-functions(types)
  t.plan := #leave
  give-type(exit, if length(given) = 1 then given[0] else #many)
  #none

;; What a call is known to call: a procedure, a global function, a foreign term or the local of an exit that is a jump.
;; If it is false, the callee has been inferred.
def origin-called(t is call)
  def head = t.callee
  if (head is foreign) or head is procedure and not head.closes? and not only-called-directly?(head) then head
  elseif head is global-reference and head.target._kind eq #function then head.target
  elseif jumping-exit?(head) then head.target
  elseif head is local-reference and not head.checked? and known-code(head.target) then known-code(head.target)
  elseif initializer-called(t) then initializer-called(t)
  elseif head is local-reference and not head.checked? and not head.target._assignable?
    infer-passed(head) is known-function and head.static-type.provenance
  else infer(head, #one) and false

def unknown-call()
  raise-height(*version*, *unbounded*)
  #many

def again(t is call, types, d)
  t.repeated-dispatch := d
  t.plan := #again
  *version*.loops? := true
  widen-arguments(*version*, types)
  #none

;;; Intrinsics

;; The result type, or false if this call is an ordinary one after all.
def infer-intrinsic(t is call, word, types, want)
  def datum-at(i) t.operands[i].datum
  def fixed-slot? = length(types) > 2 and t.operands[1] is constant and t.operands[2] is constant
  def result = case word
    #list, #%list => collection-result(t, word, types)
    #%set? => if types[0] eq *unset* then *false* elseif surely-apart?(types[0], [*unset*]) then *true* else *boolean*
    #values, #%multiple => type-of-values(types)
    #is => infer-is(types[0], alternatives-named(t.operands[1]))
    #%allocate => t.operands[1] is constant and (alternatives-named(t.operands[0]) or [*anything*])[0]
    #%read-slot => fixed-slot? and slot-type(slot-subject(t), datum-at(1), false)
    #%write-slot => fixed-slot? and note-slot-store(slot-subject(t), datum-at(1), types[3])
  if result then t.plan := word
  ; Working out the remainder can neither fail nor be seen, unless a program has numbers of its own.
  def quotient-only? = (word eq #floor or word eq #%floor-of-quotient) and want eq #one and
    (compiling-language?() or *compilation*.library-intact?)
  result or quotient-only? and infer-dispatch(t, language-global(#%floored), types, want)

def infer-is(subject, wanted)
  wanted and if surely-within?(subject, wanted) then *true* elseif surely-apart?(subject, wanted) then *false* else *boolean*

;;; Dispatch

export: def foreign-result(f is foreign)
  case f.csharp-result
    "long" => if f.marks.has?(#modest) then measured(-1, *modest*) else *small*
    "double" => *float*
    "bool" => *boolean*
    "void" => *false*
    default: if calls-out?(f) then unknown-call() elseif f.result-name then language-type(f.result-name) else *anything*

;; A program's own primitive that returns one of the kernel's values may have got it from a call.
export: def calls-out?(f is foreign) f.marks.has?(#calls) or f.csharp-result = "Value" and not f.result-name

def route-result(t is call, word, r is route, want)
  def how = r.implementation
  def types = if how is procedure or keyed-entry then [] else without-functions(r.argument-types)
  def refined() how.marks.has?(#sealed) and how.result-name and primitive-result(word, types)
  if r.known-result then r.known-result
  elseif how is foreign
    if *compilation*.infers-contents? or calls-out?(how)
      refined() or how.result-name and not extensible?(t.plan.called) and collection-result(t, word, types) or foreign-result(how)
    else r.known-result := refined() or foreign-result(how)
  elseif how is slot-reader then slot-type(how.reading-class, how.slot-number, how.slot-type-term)
  else
    r.chosen-version := if how is keyed-entry then version-for(how.code-term, arranged(how, r.argument-types, fun() *unset*))
                        else version-for(how, r.argument-types)
    def result = call-version(r.chosen-version, want)
    if r.destined.compiled and *making-fresh*.has?(word) then as-made-by(t, result) else result

def infer-dispatch(t is call, g is global, types, want)
  def d = t.plan := dispatch-for(g, types, t.operands)
  def word = language-name(g)
  def only = length(d.routes) = 1 and not d.fallback and d.routes[0].implementation
  if *storing*.has?(word) then note-storing-call(without-functions(types))
  if want eq #tail and only eq *version*.code-term and only.plain? then again(t, d.routes[0].argument-types, d)
  else
    def routed = reduce(fun(so-far, r) type-join(so-far, route-result(t, word, r, want)), #none, d.routes)
    if t.callee is global-reference and counts?(word, types, routed) then t.plan := #count
    if goes-on?(d) then type-join(routed, fallback-result(t, d)) else routed

def counts?(word, types, result)
  (word eq #+ or word eq #- or word eq #*) and length(types) = 2 and
    every?(fun(each) each is outline and descends?(each, *small*), types + [result])

;; The program's methods that could take a call, and have no route. With none, only the language's are left.
export: def unrouted-methods(d is dispatch)
  def routed?(m) any?(fun(r) r.implementation eq m.implementation, d.routes)
  if d.fallback is known-method then []
  else filter(fun(m) m.own-shape and not routed?(m) and could-apply?(m, d.argument-types), methods-of(d.called))

def fallback-result(t is call, d is dispatch)
  def g = d.called
  def types = without-functions(d.argument-types)
  def others = if extensible?(g) then *compilation*.closed? and unrouted-methods(d) else []
  def word = others and every?(fun(m) trusted-shape?(m.own-shape), others) and language-name(g)
  if not (others and empty?(others) and stores-only-for-program?(g)) then expose(g)
  def result = word and library-result(t, word, types)
  if not result then unknown-call() elseif empty?(others) then result else *anything*

;; Whether a global may be among those that the language defines only on demand.
export: def loaded-late?(g is global)
  g._kind eq #function and built-in?(g) and not extensible?(g) and not called-by-expansions?(g)
