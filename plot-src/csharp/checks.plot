;; Checked code. Compiled code takes the optimizer's word for much: that a value can be unboxed, that a sum fits 64 bits,
;; that a call selects one method or never returns. Where that word is wrong, the program reads memory as the wrong type and
;; goes on. Under --checked, each such step first tests what it assumes. What runs is in runtime/launcher/.
;;
;; Most of it follows from one rule: a fragment that is given a narrower type than it had is tested for that type. Every
;; variable, parameter, slot and result gets its value that way, so what is read from them needs no test.

def check-at(place) if place ~eq 0 then *method*.check-place := place

def check-place-text() if *method*.check-place is string then *method*.check-place else "0x" + hexadecimal(*method*.check-place, 1)

;; The compiled language knows nothing of its own files, so its checks bring their paths along.
def checked-paths-text()
  ensure(*unit*.checkers, #paths, fun() if compiling-language?() then datum-text(source-file-paths()) else "Value.False")

;; A call that reports the value x at the place in the variable place, and ends the process.
def failure-text(assumption is string)
  def arguments = [#"Value.Of(?(bare-string(assumption)))", "x", "Value.Of(place)", checked-paths-text()]
  value-call(cell-text(language-global(#%check-failed)) + ".Read(0)", arguments)

;; The text of a Value, after a test. All with the same key share one method, whose test is made from a fragment for x.
def passing(value-text is string, key, assumption, make-test)
  def checker = ensure(*unit*.checkers, [key, *compilation*], fun()
    write-method-later("must", "be", fun(label)
      def test = make-test(fragment("x", *anything*, true))
      line("internal static Value ", label, "(Value x, long place) => ", test, " ? x : ", failure-text(assumption()), ";")))
  invocation-text(checker, [value-text, check-place-text()])

;;; Types

;; A fragment with the same first value, tested for a type unless its own settles that. Several are tested one by one.
def verified(f is fragment, t)
  if not *checked?* or (t is several) or t eq #many or t ~eq #none and includes?(t, settled(f.value-type))
    f
  else fragment(passing(as-value(f), t, fun() type-assumption(t), type-test(_, t)), *anything*, false, f.depth + 1)

def type-assumption(t) if t eq #none then "no value ever arrives here" else "this is " + static-type-text(t)

def type-test(x is fragment, t is simple-name) "false"
def type-test(x is fragment, t is mixture) string("(", join(map(type-test(x, _), t.members), " || "), ")")
def type-test(x is fragment, t is outline) if t eq *unset* then "!x.IsSet" else class-test(x, [t])

def type-test(x is fragment, t is interval)
  if t.parent eq *small* then #"(x.IsSmall && ?(interval-test(x, t)))" else interval-test(x, t)

def type-test(x is fragment, t is known-function)
  if t.provenance is global then #"x.Is(?(cell-text(t.provenance)).Content)" else #"(x.Ref is ?(class-for(t.provenance)))"

def type-test(x is fragment, t is container)
  if element-storage(t) ~= "Value" then #"(x.Ref is ?(packed-class(element-storage(t))))"
  elseif t.name eq #list then #"(?(class-test(x, [t.parent])) && x.Ref.GetType() == typeof(Vector))"
  else class-test(x, [t.parent])

;; A Value that is taken to have been given one, with no test for that.
def verified-set(f is fragment)
  if not *checked?* then f
  else fragment(passing(as-value(f), #set, fun() "this has its value by now", fun(x) "x.IsSet"), *anything*, false, f.depth + 1)

;; The bits of an integer, which for a big one are taken to be the nearest long.
def nearest-long(f is fragment)
  def assumption() "the bits of a big integer are the nearest that there are"
  def holds(x) "x.IsSmall || x.Bits == long.CreateSaturating(x.Big)"
  if representation(f.value-type) = "long" then f.csharp
  else (if *checked?* then passing(as-value(f), #nearest, assumption, holds) else as-value(f)) + ".Bits"

;; A list that is taken to be packed still.
def verified-packed(f is fragment)
  if not *checked?* then f
  else
    def assumption() "this list holds only what fits its packed storage"
    fragment(passing(as-value(f), #packed, assumption, fun(x) "x.Vector.Items.Length == 0"), *anything*, false, f.depth + 1)

;; Runs a test that inference has decided.
def verify-outcome(test is fragment, outcome)
  def assumption() #"this test of a type is always ?outcome"
  line("_ = ", passing(as-value(test), [outcome], assumption, fun(x) if outcome then "x.IsTrue" else "!x.IsTrue"), ";")

;; The text of a fragment's object, as a C# class.
def cast-text(f is fragment, csharp-class is string)
  def assumption() "this is laid out as the C# class " + csharp-class
  def tested = if *checked?* then passing(as-value(f), csharp-class, assumption, fun(x) "x.Ref is " + csharp-class) + ".Ref"
               else as-reference(f)
  #"Unsafe.As<?(csharp-class)>(?tested)"

;;; Calls

;; The Value of a call that no method was expected to accept.
def verified-refusal(f is fragment)
  if *checked?* then passing(as-value(f), #refused, fun() "no method accepts this call", fun(x) "false") else as-value(f)

;; The result of trusting code, under which the trust must not have ended.
def verified-trust(f is fragment)
  def result = if *checked?* then spilled(f) else f
  if *checked?* then line("_ = ", passing("Value.False", #trust, fun() "this call evaluates nothing", fun(x) trust-test()), ";")
  result

;; The method that gives an entry to a function object which nothing was expected to call.
def write-forbidden-entry()
  line("protected override Value Run(Value[] a) { Value x = this; long place = 0; return ",
       failure-text("this function is only ever called directly"), "; }")

def verified-target(d is dispatch, fragments) verified-target(d.called, d.routes[0].destined, fragments)

;; Tests that a call of a function would select a known method. Returns fragments for the arguments.
def verified-target(g is global, m is known-method, fragments)
  if not *checked?*
    fragments
  else
    def arguments = map(spilled, fragments)
    for i => f in arguments if wanted-at(m, i) and not surely-within?(f.value-type, wanted-at(m, i))
      def wanted = wanted-at(m, i)
      def assumption() "this argument is " + join(map(static-type-text, wanted), " or ")
      line("_ = ", passing(as-value(f), wanted, assumption, class-test(_, wanted)), ";")
    if contested?(g, m) then verify-selection(g, m, arguments)
    arguments

;; The language's sealed methods win wherever they apply, and most of its private functions have only one method.
def contested?(g is global, m is known-method)
  if compiling-language?() then not m.sealed? and length(methods-of(g)) > 1 else m.own-shape or not m.sealed?

;; The label of the language's module that defines a method, and how many of the function's methods it defines before that.
def position-in-part(g is global, m is known-method)
  def labels = if m.own-shape then map(installing-label, visible-installations(g)) else map(language-label, inherited-methods(g))
  [labels[m.ordinal], length(filter(_ = labels[m.ordinal], %sublist(labels, 0, m.ordinal)))]

def verify-selection(g is global, m is known-method, arguments)
  def witness = ensure(*unit*.checkers, [g, m], fun()
    def expected = if m.own-shape and not compiling-language?() then entry-text(plain-list-entry(m.own-shape))
                   else describe-plainly(position-in-part(g, m))
    #"K[?(add-entry(call-text(#%call-witness, [describe(g._cell), expected])))]")
  def texts = map(as-value, arguments)
  def classes = invocation-text("Value.Of", [reduce(fun(digest, text) #"(?digest * 32771 + ?(text).ClassId)", "1L", texts)])
  def entry(n) cell-text(language-global(n)) + ".Content"
  def quick = value-call(entry(#%target-known?), [witness, classes])
  def slow = value-call(entry(#%check-target), [witness, classes, #"Vector.List([?(commas(texts))])",
                                                #"Value.Of(?(check-place-text()))", checked-paths-text()])
  ; The language calls its functions while it starts, before the verifier is defined.
  line("if (", entry(#%check-target), ".IsSet && !", quick, ".One().IsTrue) _ = ", slow, ".One();")
