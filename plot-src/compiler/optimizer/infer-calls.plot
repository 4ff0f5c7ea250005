;; Planning calls. A call's plan is one of:
;;   a dispatch   for a global function
;;   a version    for a local function whose procedure is known
;;   a foreign    for a local primitive
;;   #again       a tail call of the current version, which is a jump
;;   #leave       a call of an exit that is a jump
;;   #value       a call of whatever the callee evaluates to
;;   a name       that of an intrinsic

def infer-term(t is installation, want)
  if t.target._audience or not frozen?(t.target) or compiling-language?() then expose(t.target)
  infer-operands(t.type-terms)
  language-type(#function)

def infer-term(t is call, want)
  def head = t.callee
  def p = head is local-reference and not head.checked? and known-code(head.target)
  def direct? = p and p.plain? and length(p.locals) = length(t.operands)
  def function-global? = head is global-reference and head.target._kind eq #function
  if not (direct? or function-global? or jumping-exit?(head) or head is foreign) then infer(head, #one)
  def types = infer-operands(t.operands)
  def word = function-global? and intrinsic-called(t)
  t.plan := #value
  if types.has?(#none)
    t.plan := #unreached
    #none
  elseif jumping-exit?(head)
    t.plan := #leave
    give-type(head.target, if length(types) = 1 then types[0] else #many)
    #none
  elseif head is foreign then foreign-result(t.plan := head)
  elseif direct?
    if want eq #tail and head.target eq *version*.code-term.usage.own-name and repeats?(types)
      again(t)
    else call-version(t.plan := version-for(p, types), want)
  elseif function-global? then word and infer-intrinsic(t, word, types, want) or infer-dispatch(t, head.target, types, want)
  else unknown-call()

def unknown-call()
  raise-heights(*unbounded*, 0)
  #many

;; Whether the current version can take these arguments too.
def repeats?(types)
  *version*.code-term.plain? and every?(fun(i) fits-type?(types[i], *version*.argument-types[i]), 0 .. length(types) - 1)

def again(t is call)
  t.plan := #again
  #none

;;; Intrinsics

def slot-cell(number, label) ensure(*compilation*.slot-cells, [number, label], type-cell)

;; The result type, or false if this call is an ordinary one after all.
def infer-intrinsic(t is call, word, types, want)
  def datum-at(i) t.operands[i].datum
  def fixed-slot? = length(types) > 2 and t.operands[1] is constant and t.operands[2] is constant
  def result = case word
    #list, #%list => language-type(#list)
    #values, #%multiple => if length(types) = 1 then types[0] else #many
    #is => infer-is(types[0], alternatives-named(t.operands[1]))
    #%allocate => t.operands[1] is constant and (alternatives-named(t.operands[0]) or [*anything*])[0]
    #%construct =>
      def o = alternatives-named(t.operands[0])[0]
      for i => label in o.own-slot-names widen(slot-cell(i, label), types[i + 1])
      o
    #%read-slot => fixed-slot? and slot-type(datum-at(1), datum-at(2), false)
    #%write-slot => fixed-slot? and (widen(slot-cell(datum-at(1), datum-at(2)), types[3]) or true) and types[3]
  if result then t.plan := word
  result or word eq #floor and want eq #one and infer-dispatch(t, language-global(#%floored), types, want)

def infer-is(subject, wanted)
  wanted and if surely-within?(subject, wanted) then *true* elseif surely-apart?(subject, wanted) then *false* else *boolean*

;; In a closed program a slot holds only what some term stores in a slot of its name and number.
def slot-type(number, label, declared)
  def wanted = declared and alternatives-named(declared)
  if *compilation*.infers-slots? then read-type(slot-cell(number, label))
  elseif wanted then narrowed(*anything*, wanted)
  else *anything*

;;; Dispatch

def foreign-result(f is foreign)
  case f.csharp-result
    "long" => if f.marks.has?(#modest) then *index* else *small*
    "double" => *float*
    "bool" => *boolean*
    "void" => *false*
    default: if calls-out?(f) then unknown-call() elseif f.result-name then language-type(f.result-name) else *anything*

;; There is no telling what a program's own primitive does with the kernel's values.
def calls-out?(f is foreign) f.marks.has?(#calls) or f.csharp-result = "Value" and not f.result-name

def route-result(r is route, want)
  def how = r.implementation
  if how is foreign then foreign-result(how)
  elseif how is slot-reader then slot-type(how.slot-number, how.slot-name, how.declared-as)
  else call-version(r.chosen-version := version-for(how, r.argument-types), want)

def infer-dispatch(t is call, g is global, types, want)
  def d = dispatch-for(g, types)
  def only = length(d.routes) = 1 and not d.fallback and d.routes[0].implementation
  t.plan := d
  if want eq #tail and only eq *version*.code-term and repeats?(d.routes[0].argument-types)
    again(t)
  elseif counts?(t, g, types)
    t.plan := #count
    if any?(tiny?, t.operands) then *index* else *small*
  else
    def routed = reduce(fun(so-far, r) type-join(so-far, route-result(r, want)), #none, d.routes)
    if shrinks?(t, g, types) then *small*
    elseif d.fallback eq #call then type-join(routed, fallback-result(g, types))
    else routed

def tiny?(t) t is constant and t.datum is integer and abs(t.datum) <= 16

;; A sum or difference of indices cannot overflow.
def counts?(t, g, types) types = [*index*, *index*] and (language-global?(g, #+) or language-global?(g, #-))

;; Nor can a quotient with a positive divisor.
def shrinks?(t, g, types)
  (language-global?(g, #>>) or language-global?(g, #%floored)) and length(types) = 2 and descends?(types[0], *small*) and
    t.operands[1] is constant and t.operands[1].datum is small-integer and t.operands[1].datum > 0

def *never-returning* = #[error, signal, signal-at, %decline, fail-at, mismatch, %mistyped, %reject]
def *comparisons* = #[=, ~=, <, <=, >, >=]
def *arithmetic* = #[+, -, *, /, mod]
def *result-classes* = [#list# => #list, #sort => #list, #keys => #list, #split => #list, #bottom-up => #list, #%list-of => #list,
                        #stack => #stack, #dictionary => #dictionary, #%dictionary => #dictionary, #%dictionary-of => #dictionary,
                        #string => #string, #%string => #string, #join => #string, #.. => #range, #range => #range,
                        #length => #integer, #contains? => #boolean, #map => #list, #filter => #list]
def *one-valued* = #[\[, \"[:=", &, |, <<, >>, ~, abs, min, max, sqrt, float, %floored, push, pop, empty?]

;; What the language's own methods of a function return, if the program adds none.
def fallback-result(g is global, types)
  def word = g._module._path = "plot" and (untouched?(g) or not g._audience) and g.name
  expose(g)
  if *never-returning*.has?(word) then #none
  elseif *comparisons*.has?(word) and untouched?(language-global(#<)) then *boolean*
  elseif *arithmetic*.has?(word) then if types.has?(*float*) then *float* else *anything*
  elseif (word eq #sqrt or word eq #float) and untouched?(language-global(#float)) then *float*
  elseif contains?(*result-classes*, word) and not (*compilation*.has-far-exits? and (word eq #map or word eq #filter))
    language-type(*result-classes*[word])
  elseif *one-valued*.has?(word) then *anything*
  else unknown-call()
