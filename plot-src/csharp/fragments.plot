;; Pieces of C#. A term becomes a fragment, which is an expression, and perhaps some statements that go before it.

;; A stable fragment has no effect and keeps its value, so it can be moved or repeated. The depth is how far it nests.
defclass fragment (csharp, static-type, optional: stable? = false, depth = 0)
  csharp is string = csharp
  value-type = static-type
  stable? = stable?
  depth is integer = depth

;; The C# type that holds a static type. A Datum is the reference half of a value whose bits are known to be zero.
def representation(t)
  if t is several then #"ValueTuple<?(commas(map(representation, t.parts)))>"
  elseif not t is outline then "Value"
  elseif t eq *small* or t.parent eq *small* then "long"
  elseif t eq *float* then "double"
  elseif t eq *boolean* or t.parent eq *boolean* then "bool"
  elseif if t is mixture then every?(reference?, t.members) else reference?(t) then "Datum"
  else "Value"

def reference?(t is outline) not (t eq *character* or t eq *float* or integral?(t) or descends?(*integer*, t))

def *unboxers* = ["long" => ".Bits", "double" => ".Float", "Datum" => ".Ref", "Value" => ""]

;; The text of a fragment, represented as a type that inference says its value has.
def as-type(f is fragment, t) represented(verified(f, t), t)

;; The same, where nothing is assumed.
def represented(f is fragment, t)
  def from = representation(f.value-type)
  def to = representation(t)
  if f.value-type eq #many and t ~eq #many then represented(fragment(f.csharp + ".One()", *anything*), t)
  elseif from = to and not (*checked?* and t is several) then f.csharp
  elseif (f.value-type is several) or t is several then values-as-type(f, t)
  elseif to = "bool" then #"(?(as-reference(f)) != Tag.False)"
  elseif from = "Value" then f.csharp + *unboxers*[to]
  elseif to = "Datum" and f.csharp = "false" then "Tag.False"
  else #"Value.Of(?(f.csharp))?(*unboxers*[to])"

def values-as-type(f is fragment, t)
  def held = fragment(local-name("all"), f.value-type)
  def count = if t is several then length(t.parts) else length(f.value-type.parts)
  def made = if not (f.value-type is outline or several) then #"default(?(representation(t)))" ; no value arrives
             elseif (t is several) or t eq #many then values-text(for i from 0 below count collect nth-value(held, i), t)
             else represented(nth-value(held, 0), t)
  #"(?(f.csharp) switch { var ?(held.csharp) => ?made })"

;; One of the values of a stable fragment, counted from 0. If its type is #many, they must have been gathered.
def nth-value(f is fragment, i)
  def t = f.value-type
  fragment(if t eq #many then #"Calls.Nth(?(f.csharp), ?i)"
           elseif t is several and i < length(t.parts) then #"?(f.csharp).Item?(i + 1)"
           elseif i = 0 or t eq #none then f.csharp
           else "false", nth-type(t, i))

def values-text(fragments, t)
  if t is several then invocation-text("new " + representation(t), map(as-type, fragments, t.parts))
  elseif length(fragments) = 2 then invocation-text("Calls.Pair", map(as-value, fragments))
  else #"Calls.Values([?(commas(map(as-value, fragments)))])"

def as-value(f is fragment) represented(f, *anything*)
def as-reference(f is fragment) represented(f, *function*)

;; Any value can be read as a bool, by whether it is true.
def as-truth(f is fragment) represented(f, *boolean*)

def converted(f is fragment, t) if t eq f.value-type then f else retyped(verified(f, t), t)

def retyped(f is fragment, t) fragment(represented(f, t), t, f.stable? and f.value-type ~eq #many, f.depth)

;; An assignment to a place on the heap.
def assignment-text(place is fragment, new is fragment)
  if representation(place.value-type) = "Value"
    #"Value.Store(ref ?(place.csharp), ?(as-type(new, place.value-type)))"
  else #"(?(place.csharp) = ?(as-type(new, place.value-type)))"

def no-value() fragment("Value.False", #none, true)

export: def commas(texts) join(texts, ", ")

def invocation-text(callee-text, texts) #"?callee-text(?(commas(texts)))"

;;; Statements

;; The method being written.
defclass method-text (section, heading)
  home-section = section                ; in the language, the class that holds it, and the comment above it
  heading-comment = heading
  written-lines is stack := stack()     ; a line that is false is being kept free
  line-count := 0
  name-count := 0
  by-statements := false                ; the latest term that had no method of express
  whole-method := false                 ; in a front, the name of the method behind it
  jumps-back? := false                  ; whether it goes back to its start
  first-call := false                   ; the place of its first call that may recur, where a stack overflow is reported
  exit-block := false                   ; the exit-target of the innermost block whose exit is a function
  inherits-place? := false              ; the library has no places, and keeps its caller's in a variable
  check-place := 0                      ; where a failed check is reported: a place, or a C# variable that holds one

def *method* := method-text("top", "")

def line(rest: parts)
  *method*.line-count := *method*.line-count + 1
  push(*method*.written-lines, joined-texts(parts))

;; Writes the lines of a body between braces, after a heading.
defmacro braced ?heading ?:body =>
  `do
     line(?heading, " {")
     ?body
     line("}")`

;; The heading of an if that the JIT takes to be likely: see Branch.cs. Its body has to end in a jump or a return.
def usually(condition is string) #"while (?condition) if (Branch.Usual)"

;; Calls f, and returns its result and the lines that it wrote.
def aside(f)
  def kept = stack()
  def result = with *method*.written-lines = kept, *method*.line-count = 0 f()
  values(result, filter(fun(text) text, kept))

def add-lines(lines) for text in lines line(text)

;; A name for something in the method being written.
def local-name(base is string) #"?(base)_?(*method*.name-count := *method*.name-count + 1)"

;; A stable fragment with the same value.
def spilled(f is fragment)
  if f.stable?
    f
  else
    def holder-name = local-name("t")
    line(representation(f.value-type), " ", holder-name, " = ", f.csharp, ";")
    fragment(holder-name, f.value-type, true)

;; Roslyn and the JIT both give up on expressions that nest very deeply.
def nested(text, t, parts)
  def f = fragment(text, t, false, 1 + reduce(fun(most, part) max(most, part.depth), 0, parts))
  if f.depth > 16 and t ~eq #many then spilled(f) else f

;; The fragments of some terms. If one needs statements, those before it are evaluated ahead of them.
def express-each(terms)
  def made = stack()
  def gaps = stack()
  def settled-up-to := 0
  for t in terms
    def before = *method*.line-count
    def f = express(t)
    if *method*.line-count > before
      for i from settled-up-to below length(made) if gaps[i]
        def earlier, lines = aside(fun() spilled(made[i]))
        *method*.written-lines[gaps[i]] := lines[0]
        made[i] := earlier
      settled-up-to := length(made)
    push(made, f)
    push(gaps, not f.stable? and length(*method*.written-lines))
    if not f.stable? then push(*method*.written-lines, false)
  bottom-up(made)

def *margins* = for level from 0 to 24 collect repeated(' ', 4 * level)

;; The text of some lines, indented by their braces.
def laid-out(lines, margin)
  def level := margin
  def pieces = stack()
  for text in lines if text
    if text ~= "" and text[0] = '}' then level := level - 1
    push(pieces, *margins*[min(level, 24)])
    push(pieces, text)
    push(pieces, "\n")
    if text ~= "" and text[-1] = '{' then level := level + 1
  joined-texts(bottom-up(pieces))
