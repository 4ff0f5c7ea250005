;; C# for calls, by the plans that inference left on them.

def express(t is call)
  if t.plan eq #again or t.plan eq #leave or t.plan eq #unreached
    emit(t, false)
    no-value()
  elseif t.passes-exits? then unless-leaving(planned-call(t, #many))
  else converted(planned-call(t, t.static-type), t.static-type)

def planned-call(t is call, wanted) marked(express-call(t, t.plan, wanted), t)

;; The fragments of a call's parts. Any checks that follow are the call's own.
def express-parts(t is call, optional: parts = t.operands)
  def fragments = express-each(parts)
  check-at(t._place)
  fragments

def unless-leaving(f is fragment)
  def one = local-name("t")
  def ending = *method*.exit-block
  def onward = if ending then #"{ ?(ending.exit-destination.target-variable) = ?one; goto ?(ending.exit-label); }"
               else #"return ?one;"
  line("if (!Calls.Stays(", represented(f, #many), ", out var ", one, ")) ", onward)
  fragment(one, *anything*, true)

def emit(t is call, d)
  case t.plan
    #again =>
      def given = express-parts(t)
      step-locals(*version*.code-term.locals, if t.repeated-dispatch then verified-target(t.repeated-dispatch, given) else given)
      note-entry(*version*.typed-body, t._place)
      line("goto start;")
      *method*.jumps-back? := true
    #leave => emit-leaving(t)
    #unreached =>
      for operand in t.operands emit(operand, false)
      deliver(no-value(), d)
    default: deliver(express(t), d)

;; A dispatcher that only has to answer a test can return bool from each route.
def express-test(t is call)
  def f = if t.plan is dispatch and t.static-type ~eq #none and not t.passes-exits? then planned-call(t, #test)
          else express(t)
  fragment(as-truth(f), *boolean*, f.stable?, f.depth)

;; A place is a number, or the name of a C# variable that holds one.
def place-literal(place)
  if compiling-language?() then "0"
  elseif place is string then place
  elseif place = 0 and *method*.inherits-place? then "place"
  else "0x" + hexadecimal(place, 1)

;; The texts of some arguments, with the call's place recorded once they are evaluated.
def placed(texts, place)
  if place = 0 and not *method*.inherits-place? or compiling-language?() then texts
  elseif empty?(texts)
    line("Calls.Place = ", place-literal(place), ";")
    texts
  else texts[0 .. -2] + [#"Calls.At(?(place-literal(place)), ?(texts[-1]))"]

def function-call(function-text, texts)
  if length(texts) <= 4
    invocation-text(#"?(function-text).Call?(length(texts))", texts)
  else #"?(function-text).Apply([?(commas(texts))])"

def value-call(callee-text, texts) function-call(callee-text + ".Function", texts)

;; The first text is the callee's, which may store places of its own.
def placed-value-call(texts, place)
  def all = placed(texts, place)
  value-call(all[0], drop(1, all))

def multiple-values(fragments)
  def t = type-of-values(map(value-type, fragments))
  if length(fragments) = 1 then fragments[0] else nested(values-text(fragments, t), t, fragments)

;; The wanted type is that of the call, or #test.
def express-call(t is call, word is simple-name, wanted)
  def fragments = express-parts(t, if word eq #value then subterms(t) elseif word eq #is then [t.operands[0]] else t.operands)
  def texts() map(as-value, fragments)
  def made(text, result-type) nested(text, result-type, fragments)
  def datum-at(i) t.operands[i].datum
  case word
    #value => made(placed-value-call(texts(), t._place), #many)
    #list, #%list => made(#"Vector.List([?(commas(texts()))])", *anything*)
    #values, #%multiple => multiple-values(fragments)
    #count => small-operation(t.callee.target.name, fragments, wanted)
    #is => express-is(fragments[0], alternatives-named(t.operands[1]), wanted)
    #%set? => made(#"(?(as-reference(fragments[0])) != Tag.Unset)", *boolean*)
    #%allocate => allocation(t.operands[0], fragments[0], datum-at(1))
    #%read-slot => read-slot(fragments[0], slot-subject(t), datum-at(1), datum-at(2), t._place)
    #%write-slot => write-slot(fragments[0], slot-subject(t), datum-at(1), fragments[3])

def express-is(subject is fragment, alternatives, wanted)
  if wanted eq *boolean*
    def tested = if length(alternatives) = 1 then subject else spilled(subject)
    nested(class-test(tested, alternatives), wanted, [tested])
  else
    if *checked?* then verify-outcome(express-is(subject, alternatives, *boolean*), wanted eq *true*) else deliver(subject, false)
    fragment(string(wanted eq *true*), wanted, true)

def express-call(t is call, f is foreign, wanted) splice(f, express-parts(t), t._place)

def express-call(t is call, v is version, wanted)
  def p = v.code-term
  def closure = if needs-self?(p) then [cast-text(contents-of(t.callee.target), class-for(p))] else []
  call-directly(v, closure, express-parts(t), t._place)

def missing-argument() fragment("Tag.Unset", *unset*, true)

def call-directly(v is version, closure, fragments, place)
  def p = v.code-term
  def fixed = length(p.locals) - (if p.rest? then 1 else 0)
  def texts = for i from 0 below fixed
    collect as-type(if i < length(fragments) then fragments[i] else missing-argument(), v.argument-types[i])
  def extra = map(as-value, drop(min(fixed, length(fragments)), fragments))
  def others = if p.rest? then [represented(fragment(#"Vector.List([?(commas(extra))])", *anything*), v.argument-types[-1])] else []
  if v.height = *unbounded* and not *method*.first-call then *method*.first-call := place
  nested(invocation-text(method-for(v), closure + (if v.placeless? then placed(texts + others, place) else texts + others)),
         v.held-type, fragments)

;; Whether a version's own code can fail without saying where: it checks its arguments, is an accessor or is the library's.
def placeless?(v is version) not compiling-language?() and (v.library-code? or fails-unplaced?(v.typed-body))

;; A call that has become a jump still has to say where it is.
def note-entry(inside is term, place)
  if place ~= 0 and not compiling-language?() and fails-unplaced?(inside) then placed([], place)

def fails-unplaced?(t is term)
  t is call and t._place = 0 and not (calls-language?(t, #%write-slot) or calls-language?(t, #%set?)) or
    (t is scopation-term or collation-term or conditional-term or binding or loop or exitation-term or multiple-binding) and
    any?(fails-unplaced?, subterms(t))

;;; Primitives

def argument-for(f is fragment, csharp-type)
  case csharp-type
    "Value" => as-value(f)
    "long" => if representation(f.value-type) = "long" then f.csharp else as-value(f) + ".Small"
    "double" => as-type(f, *float*)
    "bool" => as-truth(f)
    "string" => cast-text(f, "Text") + ".Chars"
    default: #"?(as-value(f)).Host<?(csharp-type)>()"

;; The operator, if one of the language's primitives does no more than apply it to its two parameters; otherwise false.
def sole-operator(f is foreign)
  def words = f.result-name and length(f.csharp-code) < 7 and split(f.csharp-code, " ")
  words and length(words) = 3 and [words[0], words[2]] = f.csharp-names and words[1]

;; Whether an argument may turn out to be too large, or of another .NET type.
def may-not-convert?(f is fragment, csharp-type)
  if csharp-type = "long" then representation(f.value-type) ~= "long"
  else not member?(csharp-type, ["Value", "double", "bool", "string"])

def splice(f is foreign, given, place)
  def risky? = any?(fun(risk) risk, map(may-not-convert?, given, f.csharp-types))
  ; Converting is part of the call, so it comes after all the arguments and the place.
  def fragments = if risky? then map(spilled, given) else given
  if risky? then placed([], place)
  def texts = map(argument-for, fragments, f.csharp-types)
  def text = if sole-operator(f) then #"(?(texts[0]) ?(sole-operator(f)) ?(texts[1]))"
             else invocation-text(method-for(f), if f.marks.has?(#total) then texts
                                                 elseif f.marks.has?(#placed) then texts + [place-literal(place)]
                                                 else placed(texts, place))
  def wrapper = case f.csharp-result
    "Value", "void", "long", "double", "bool" => false
    "string" => "Value.Of"
    default: "Value.OfHost"
  nested(if wrapper then invocation-text(wrapper, [text]) else text,
         if calls-out?(f) then #many elseif wrapper or f.csharp-result = "Value" then *anything* else foreign-result(f),
         fragments)
