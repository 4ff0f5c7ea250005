;; What the optimizer can know of a value. A static type is one of:
;;   #none       no value ever arrives
;;   an outline  one value, of that class or a subclass
;;   #many       whatever a call may return: one value, several, or a tail call that is yet to be made
;;
;; Below small-integer there is one more, the index: an integer so near zero that counting on from it cannot overflow.
;; It starts below 2^40 and moves by at most 16 a step, so it would take decades to reach 2^61.

;; The outlines of the language's classes. While it compiles itself these are the new ones, so they are found afresh.
def *anything* := false
def *integer* := false
def *small* := false
def *index* := false
def *float* := false
def *boolean* := false
def *true* := false
def *false* := false

def language-type(n is simple-name) outline-in(language-global(type-name(n)))

def find-language-types()
  *anything* := language-type(#anything)
  *integer* := language-type(#integer)
  *small* := language-type(#small-integer)
  *index* := outline(#index, false, *small*, *protocol-facts*)
  *float* := language-type(#float)
  *boolean* := language-type(#boolean)
  *true* := language-type(#true)
  *false* := language-type(#false)

def type-join(a, b)
  if a eq b or b eq #none then a
  elseif a eq #none then b
  elseif a eq #many or b eq #many then #many
  elseif descends?(b, a) then a
  else type-join(a.parent, b)

;; The type of the first value.
def settled(t) if t eq #many then *anything* else t

def fits-type?(t, wider) t eq #none or wider eq #many or t ~eq #many and descends?(t, wider)

def type-of-datum(x)
  if x is small-integer then if abs(x) < 1 << 40 then *index* else *small*
  elseif x is integer then *integer*
  elseif x is float then *float*
  elseif x is boolean then if x then *true* else *false*
  elseif x is string or character or simple-name or list then language-type(x.class.name)
  else *anything*

;; Whether every value of a type is true, or every one false; #unknown if neither.
def truth-of-type(t)
  if t eq *false* then false
  elseif t is outline and not descends?(*false*, t) then true
  else #unknown

;;; The types that a program names. Each is a list of alternatives, the outlines of classes and protocols.

;; The alternatives of the type that a term evaluates to, or false if that is not known.
def alternatives-named(t is term)
  if t is global-reference
    def o = outline-in(t.target)
    o and [o]
  elseif calls-language?(t, #%union)
    def parts = map(alternatives-named, t.operands)
    every?(fun(part) part, parts) and flatten(parts)
  elseif calls-language?(t, #$host) then [language-type(#host-object)]

;; Protocols gain members at run time, so all that is sure of one is that it lies within anything.
def surely-within?(o is outline, wanted is list) any?(fun(w) w eq *anything* or descends?(o, w), wanted)

def surely-apart?(o is outline, wanted is list)
  not o.protocol? and every?(fun(w) not (w.protocol? or descends?(o, w) or descends?(w, o)), wanted)

;; The type of a value of type t that has passed a test for some alternatives.
def narrowed(t, wanted is list)
  if t eq #none or surely-within?(t, wanted) then t
  elseif any?(protocol?, wanted) then t
  else reduce(type-join, #none, filter(descends?(_, t), wanted))
