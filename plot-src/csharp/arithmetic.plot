;; Arithmetic on integers whose size inference does not know, such as those that come from the input through a slot.
;;
;; They are nearly always far from 64 bits. So a whole formula, with the call that takes its result, has one guard: that each of
;; its inputs is short enough for no step to overflow. Then cells[i * width + j] is plain arithmetic and a subscript. If the guard
;; fails, one method out of line does it all step by step. A big integer's bits are the nearest long, so it fails too.

def *growing-operations* = [#+ => "Add", #- => "Subtract", #* => "Multiply", #<< => "Shift"]

;; An operation on two longs whose result is known to be of a type that fits one. Checked code computes it in full.
def small-operation(word, fragments, result-type)
  def [a, b] = map(as-type(_, *small*), fragments)
  if *checked?* and contains?(*growing-operations*, word)
    nested(#"Integers.?(*growing-operations*[word])(?a, ?b)", *integer*, fragments)
  else nested(#"(?a ?word ?(if word eq #<< then \"(int)\" else \"\")?b)", result-type, fragments)

;; A comparison with an integer that is short of the extremes needs only the bits of the other. False for any other call.
def comparison-by-bits(t is call)
  def word = integer-operation(t)
  def inside?(each) lowest(each) > lowest(*small*) and highest(each) < highest(*small*)
  if #[=, ~=, <, <=, >, >=].has?(word) and any?(inside?, t.plan.argument-types)
    def parts = express-parts(t)
    def sign = if word eq #= then "==" elseif word eq #~= then "!=" else word
    nested(#"(?(nearest-long(parts[0])) ?sign ?(nearest-long(parts[1])))", *boolean*, parts)

;;; Formulas

;; A call whose first route takes small integers, with the operations that compute them. The inputs are the other terms below it.
defclass formula (root)
  root is call = root
  operations is stack = stack()         ; in the order that they run, and so ending with the root
  inputs is stack = stack()
  bounded is stack = stack()            ; the inputs that have to be small

def formula-at(t is call)
  def made = formula(t)
  def add(each, small?)
    if small? and may-overflow?(each)
      for operand in each.operands add(operand, true)
      push(made.operations, each)
    else
      push(made.inputs, each)
      if small? then push(made.bounded, each)
  for operand in t.operands, tested in t.plan.routes[0].tests add(operand, tested or may-overflow?(t))
  push(made.operations, t)
  made

;; Whether the first route of a call is a primitive, which it takes if its integers are small.
def starts-with-small?(d is dispatch)
  def met?(tested, given) not tested or integral?(given) and surely-within?(*small*, tested)
  language-name(d.called) and not empty?(d.routes) and d.routes[0].implementation is foreign and
    every?(fun(held) held, map(met?, d.routes[0].tests, d.argument-types))

;; The type of a guarded input, if the guard allows so many bits beside the sign.
def within-bits(t is term, bits) narrowed(t.static-type, [measured(- (1 << bits), (1 << bits) - 1)])

;; The type of a part of a formula then; false if some step may overflow, or the guard cannot pass.
def guarded-type(t is term, f is formula, bits)
  def given = f.operations.has?(t) and for operand in t.operands collect guarded-type(operand, f, bits)
  def found = if given then not given.has?(false) and bounds-of-result(integer-operation(t), given...) else within-bits(t, bits)
  found and found ~eq #none and includes?(*small*, found) and found

;; The most bits that the guard can allow; false if that is too few to be likely.
def most-bits(f is formula)
  def steps = filter(may-overflow?, f.operations)
  def safe?(bits) every?(guarded-type(_, f, bits), steps + f.bounded)
  def search(low, high)
    def middle = (low + high + 1) >> 1
    if low = high then low elseif safe?(middle) then search(middle, high) else search(low, middle - 1)
  not empty?(steps) and length(steps) <= *most-steps* and safe?(*least-bits*) and search(*least-bits*, *greatest-bits*)

;; The remainders of a prime near 2^31 are often multiplied. A formula that cannot take them is done in parts.
def *least-bits* = 31

;; The guard adds half its range to an input, and that sum has to fit too.
def *greatest-bits* = 61

;; A longer formula is done in parts as well, which bounds the time that finding its guard takes.
def *most-steps* = 15

;; The fragment of a call that is worth a guard; otherwise false.
def guarded-arithmetic(t is call, d is dispatch, wanted)
  def f = not compiling-language?() and *version*.busy? and t.static-type ~eq #none and starts-with-small?(d) and formula-at(t)
  def bits = f and most-bits(f)
  if bits
    def given = map(spilled, express-parts(t, bottom-up(f.inputs)))
    def result = new-destination(type-wanted(wanted))
    def done = local-name("done")
    braced usually(guard-text(f, given, bits))
      deliver(marked(as-wanted(when-small(f, given, bits), wanted), t), result)
      line("goto ", done, ";")
    deliver(marked(step-by-step(f, given, wanted), t), result)
    line(done, ":;")
    fragment-in(result)

;; An input that may be negative is first moved up by half the range.
def guard-text(f is formula, given, bits)
  def tested(natural-ones?, offset, width)
    def texts = for t in f.inputs, each in given
      def needed? = f.bounded.has?(t) and not includes?(within-bits(t, bits), t.static-type)
      if needed? and natural?(t.static-type) eq natural-ones? then collect nearest-long(each) + offset
    if empty?(texts) then [] else [#"(?(join(distinct(texts), \" | \"))) >> ?width"]
  def excess = tested(true, "", bits) + tested(false, #" + ?(1 << bits)L", bits + 1)
  if empty?(excess) then "Branch.Usual" else #"(?(join(excess, \" | \"))) == 0"

;; Calls combine for each operation in turn, with the fragments of its operands. Returns the last result.
def fold-formula(f is formula, given, combine)
  def waiting = stack(reverse(given)...)
  def computed(t) if f.operations.has?(t) then combine(t, map(computed, t.operands)) else pop(waiting)
  computed(f.root)

def when-small(f is formula, given, bits)
  def narrowed-ones = for t in f.inputs, each in given
    collect if f.bounded.has?(t) then converted(each, within-bits(t, bits)) else each
  fold-formula(f, narrowed-ones, fun(t, parts)
    def bounds = may-overflow?(t) and guarded-type(t, f, bits)
    if bounds then converted(small-operation(integer-operation(t), parts, bounds), bounds)
    else follow(t.plan.called, t.plan.routes[0], parts, t._place))

;; A call of the method that takes a formula's inputs and the places of its operations. Formulas of one shape share it.
def step-by-step(f is formula, given, wanted)
  def wanted-of(t) if t eq f.root then wanted else t.static-type
  def shape = fold-formula(f, map(value-type, given), fun(t, parts) [dispatcher-key(t.plan, wanted-of(t)), parts])
  def parameters = for i => each in given collect fragment(#"a?i", each.value-type, true)
  def places = (for i => t in f.operations collect #"place?i") + (if *checked?* then ["at"] else [])
  def result-type = type-wanted(wanted)
  def step(t, parts)
    call-by-routes(t.plan, map(converted, parts, t.plan.argument-types), places[position(t, f.operations)], wanted-of(t))
  def label = ensure(*unit*.dispatchers, shape, fun() write-method-later("long", f.root.plan.called.name, fun(label)
    def declared = (for each in parameters collect #"?(representation(each.value-type)) ?(each.csharp)") + map("long " + _, places)
    write-attribute(#never, *compilation*.optimized-at-once?)
    with *method*.check-place = "at" braced invocation-text(#"internal static ?(representation(result-type)) ?label", declared)
      deliver(as-wanted(fold-formula(f, parameters, step), wanted), destination(false, result-type))))
  def arguments = map(csharp, given) + (for t in f.operations collect place-literal(t._place)) +
    (if *checked?* then [check-place-text()] else [])
  fragment(invocation-text(label, arguments), result-type)
