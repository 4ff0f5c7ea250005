;; C# for calls, by the plans that inference left on them.

def express(t is call)
  if t.plan eq #again or t.plan eq #leave or t.plan eq #unreached
    emit(t, false)
    no-value()
  elseif t.passes-exits? then unless-leaving(express-call(t, t.plan, #many))
  else converted(express-call(t, t.plan, t.static-type), t.static-type)

;; False, or the variable and label at the end of the innermost block whose exit is a function.
def *exit-block* := false

def unless-leaving(f is fragment)
  def one = local-name("t")
  def onward = if *exit-block* then #"{ ?(*exit-block*[0]) = ?one; goto ?(*exit-block*[1]); }" else #"return ?one;"
  line("if (!Calls.Stays(", f.csharp, ", out var ", one, ")) ", onward)
  fragment(one, *anything*, true)

def emit(t is call, d)
  case t.plan
    #again =>
      step-locals(*version*.code-term.locals, express-each(t.operands))
      line("goto start;")
      *repeats?* := true
    #leave => emit-leaving(t)
    #unreached =>
      for operand in t.operands emit(operand, false)
      deliver(no-value(), d)
    default: deliver(express(t), d)

;; Whether the method being written jumps back to its start.
def *repeats?* := false

;; A dispatcher that only has to answer a test can return bool from each route.
def express-test(t is call)
  def f = if t.plan is dispatch and t.static-type ~eq #none and not t.passes-exits? then express-call(t, t.plan, #test)
          else express(t)
  fragment(as-truth(f), *boolean*, f.stable?, f.depth)

;; The texts of some arguments, with the call's place recorded once they are evaluated.
def placed(texts, place)
  if place = 0 or compiling-language?() then texts
  elseif empty?(texts)
    line("Calls.Place = ", place-literal(place), ";")
    texts
  else texts[0 .. -2] + [#"Calls.At(?(place-literal(place)), ?(texts[-1]))"]

def value-call(callee-text, texts)
  if length(texts) <= 4
    invocation-text(#"?(callee-text).Function.Call?(length(texts))", texts)
  else #"?(callee-text).Function.Apply([?(commas(texts))])"

def multiple-values(fragments) nested(#"Calls.Values([?(commas(map(as-value, fragments)))])", #many, fragments)

;; The wanted type is that of the call, or #test.
def express-call(t is call, word is simple-name, wanted)
  def fragments = express-each(if word eq #value then subterms(t) elseif word eq #is then [t.operands[0]] else t.operands)
  def texts = map(as-value, fragments)
  def made(text, result-type) nested(text, result-type, fragments)
  def slot() slot-text(texts[0], t.operands[1].datum)
  case word
    #value =>
      *guesses?* := true
      made(value-call(texts[0], placed(drop(1, texts), t._place)), #many)
    #list, #%list => made(#"Vector.List([?(commas(texts))])", wanted)
    #values, #%multiple => if length(texts) = 1 then fragments[0] else multiple-values(fragments)
    #count => made(#"(?(fragments[0].csharp) ?(t.callee.target.name) ?(fragments[1].csharp))", wanted)
    #is => express-is(fragments[0], alternatives-named(t.operands[1]), wanted)
    #%allocate => made(#"Instance.Make(?(texts[0]).Class.Id, ?(t.operands[1].datum))", *anything*)
    #%construct =>
      def initializers = for i => text in drop(1, texts) collect #"Slot?i = ?text"
      def layout = if empty?(initializers) then "Instance" else #"Instance?(length(initializers))"
      made(#"((Value)new ?layout(?(class-number-text(t.operands[0].target))) { ?(commas(initializers)) })", *anything*)
    #%read-slot => checked-fragment(made(slot(), *anything*), t.operands[2].datum, t._place)
    #%write-slot => made(#"(?(slot()) = ?(texts[3]))", *anything*)

;; How many slots of an instance the kernel keeps in fields.
def *slot-fields* = 8

def slot-text(owner-text, number)
  if number < *slot-fields*
    #"Unsafe.As<Instance?(number + 1)>(?(owner-text).Ref).Slot?number"
  else #"Instance.Slot(?owner-text, ?number)"

def express-is(subject is fragment, alternatives, wanted)
  if wanted eq *boolean*
    def tested = if length(alternatives) = 1 then subject else spilled(subject)
    nested(class-test(tested, alternatives), wanted, [tested])
  else
    deliver(subject, false)
    fragment(string(wanted eq *true*), wanted, true)

def express-call(t is call, f is foreign, wanted) splice(f, express-each(t.operands), t._place)

def express-call(t is call, v is version, wanted)
  def p = v.code-term
  def closure = if needs-self?(p) then [#"Unsafe.As<?(class-for(p))>(?(as-value(contents-of(t.callee.target))).Ref)"] else []
  call-directly(v, closure, express-each(t.operands), t._place)

;; The place of the first call in the method being written that may recur, where a stack overflow is reported.
def *first-call* := false

def call-directly(v is version, closure, fragments, place)
  def p = v.code-term
  def fixed = length(p.locals) - (if p.rest? then 1 else 0)
  def texts = for i from 0 below fixed
    collect if i < length(fragments) then as-type(fragments[i], v.argument-types[i]) else "Value.Unset"
  def others = if p.rest? then [#"Vector.List([?(commas(map(as-value, drop(min(fixed, length(fragments)), fragments))))])"]
               else []
  if v.height = *unbounded* and not *first-call* then *first-call* := place
  nested(invocation-text(method-for(v), closure + (if v.placeless? then placed(texts + others, place) else texts + others)),
         v.held-type, fragments)

;; Whether a version's own code can fail without saying where: it checks its arguments, or it is an accessor.
def placeless?(v is version) fails-unplaced?(v.code-term.inside)

def fails-unplaced?(t is term)
  t is call and t._place = 0 and not calls-language?(t, #%write-slot) or
    (t is region or series or choice or binding) and any?(fails-unplaced?, subterms(t))

;;; Class tests

def *kernel-classes* = [#character => "Character", #string => "String", #simple-name => "SimpleName", #list => "List",
                        #stack => "Stack", #function => "Function"]

def class-test(f is fragment, alternatives)
  def text = as-value(f)
  def test-for(o)
    def g = o.defined-by or language-global(type-name(o.name))
    def built-in = g._module._path = "plot" and get(*kernel-classes*, o.name)
    if o eq *small* then #"(?(text).Ref == null)"
    elseif o eq *float* then #"(?(text).Ref == Tag.Float)"
    elseif o eq *false* then #"(?(text).Ref == Tag.False)"
    elseif built-in then #"(?(text).Ref is { ClassId: BuiltIn.?built-in })"
    elseif language-class?(o, #vector) then #"(?(text).Ref is Vector)"
    elseif *compilation*.closed? and own?(g) and not o.protocol? and not o.subclassed?
      #"(?(text).Ref\?.ClassId == ?(class-number-text(g)))"
    else #"?(class-text(g)).Includes(?(text).ClassId)"
  if length(alternatives) = 1 then test-for(alternatives[0]) else string("(", join(map(test-for, alternatives), " || "), ")")

def class-number-text(g is global)
  ensure(*unit*.class-fields, g, fun()
    def field = member-name("id", g.name)
    add-field("readonly int ", field, " = ", class-text(g), ".Id")
    field)

;;; Primitives

def argument-for(f is fragment, csharp-type)
  case csharp-type
    "Value" => as-value(f)
    "long" => if representation(f.static-type) = "long" then f.csharp else as-value(f) + ".Small"
    "double" => as-type(f, *float*)
    "bool" => as-truth(f)
    "string" => as-value(f) + ".Text.Chars"
    default: #"?(as-value(f)).Host<?(csharp-type)>()"

def splice(f is foreign, fragments, place)
  def texts = map(argument-for, fragments, f.csharp-types)
  def text = invocation-text(method-for(f), if f.marks.has?(#total) then texts
                                            elseif f.marks.has?(#placed) then texts + [place-literal(place)]
                                            else placed(texts, place))
  def wrapper = case f.csharp-result
    "Value", "void", "long", "double", "bool" => false
    "string" => "Value.Of"
    default: "Value.OfHost"
  nested(if wrapper then invocation-text(wrapper, [text]) else text,
         if calls-out?(f) then #many elseif wrapper or f.csharp-result = "Value" then *anything* else foreign-result(f),
         fragments)

;;; Dispatch

def follow(r is route, fragments, place)
  def how = r.implementation
  def narrowed-ones = map(converted, fragments, r.argument-types)
  if how is foreign then splice(how, narrowed-ones, place)
  elseif how is slot-reader
    checked-fragment(fragment(slot-text(as-value(fragments[0]), how.slot-number), *anything*), how.slot-name, place)
  else call-directly(r.chosen-version, [], narrowed-ones, place)

def call-through(g is global, fragments, place)
  nested(value-call(global-contents(g, place).csharp, placed(map(as-value, fragments), place)), #many, fragments)

def express-call(t is call, d is dispatch, wanted)
  def callee-check = not settled?(d.target) and not empty?(d.routes) and global-contents(d.target, t._place)
  if callee-check then deliver(callee-check, false)
  if empty?(d.routes)
    def parts = express-each([converted-term(t.callee, d.target)] + t.operands)
    nested(value-call(parts[0].csharp, placed(map(as-value, drop(1, parts)), t._place)), #many, parts)
  else
    def fragments = express-each(t.operands)
    def texts = map(as-type, fragments, d.argument-types)
    if length(d.routes) = 1 and not d.fallback
      follow(d.routes[0], fragments, t._place)
    else
      if d.fallback then *guesses?* := true
      if not *first-call* and any?(chosen-version, d.routes) then *first-call* := t._place
      nested(invocation-text(dispatcher-for(d, wanted), if compiling-language?() then texts else texts + [place-literal(t._place)]),
             if wanted eq #test then *boolean* else wanted, fragments)

;; The callee as a term with a type, which inference left out since the function might not have been needed.
def converted-term(callee-term, g is global)
  def t = global-reference(g, callee-term._place)
  t.static-type := *anything*
  t

;; The JIT inlines only so much into one method, so a second route has to be worth its place.
def likely-second?(d is dispatch)
  def mentions?(o) length(d.routes) > 1 and d.routes[1].argument-types.has?(o)
  length(d.routes) > 1 and not mentions?(*integer*) and (*compilation*.makes-floats? or not mentions?(*float*)) and
    (reached?(#..) or reached?(#range) or not mentions?(language-type(#range))) and
    (reached?(#stack) or not mentions?(language-type(#stack)))

;; Dispatches whose C# would be the same share it.
def dispatcher-key(d is dispatch, wanted)
  [d.target, d.fallback, if wanted is outline then representation(wanted) else wanted, map(representation, d.argument-types),
   for r in d.routes collect [r.implementation, r.tests, r.chosen-version]]

;; The first routes go in a small method for the JIT to inline, and the others in one that it leaves alone.
def dispatcher-for(d is dispatch, wanted)
  def result-type = if wanted eq #test then *boolean* else wanted
  def fragments = for i => t in d.argument-types collect fragment(#"a?i", t, true)
  def passed = map(csharp, fragments) + (if compiling-language?() then [] else ["place"])
  def parameters = (for f in fragments collect #"?(representation(f.static-type)) ?(f.csharp)") +
    (if compiling-language?() then [] else ["long place"])
  def write-dispatcher(label, attribute, own-routes, otherwise)
    write-later(fun()
      def result = destination(false, result-type)
      if attribute then line(attribute)
      braced invocation-text(#"static ?(representation(result-type)) ?label", parameters)
        for r in own-routes
          def conditions = for f in fragments, alternatives in r.tests if alternatives then collect class-test(f, alternatives)
          def take-route() deliver(follow(r, fragments, "place"), result)
          if empty?(conditions) then take-route() else braced string("if (", join(conditions, " && "), ")") take-route()
        if otherwise then deliver(otherwise(), result))
    label
  ensure(*unit*.dispatchers, dispatcher-key(d, wanted), fun()
    def quick = min(length(d.routes), if compiling-language?() or not likely-second?(d) then 1 else 2)
    def fall-back = d.fallback and fun() call-through(d.target, fragments, "place")
    def label = member-name("d", d.target.name)
    if any?(chosen-version, d.routes) and length(d.routes) > 1 or not d.fallback and quick = length(d.routes)
      write-dispatcher(label, length(d.routes) <= 1 and *inline*, d.routes, fall-back)
    else
      def slow = write-dispatcher(member-name("slow", d.target.name), *out-of-line*, drop(quick, d.routes), fall-back)
      write-dispatcher(label, *inline*, %sublist(d.routes, 0, quick), fun() fragment(invocation-text(slow, passed), result-type)))
