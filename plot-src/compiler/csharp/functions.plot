;; C# for procedures: a static method for each version, and a class for each procedure that has to be an object.

;; Whether a procedure's methods take the closure as their first argument.
def needs-self?(p is procedure) p.closes? or p.usage.own-name and (p.usage.exposed? or p.usage.passed?)

def method-for(v is version) v.csharp-name or (v.csharp-name := write-method-later("m", v.code-term.name, write-version(v, _)))

def write-version(v is version, label)
  def p = v.code-term
  infer-version(v)
  *repeats?* := *first-call* := false
  *place* := p._place
  def self = if needs-self?(p) then [#"?(class-for(p)) self"] else []
  def parameters = for each in p.locals collect #"?(representation(stored-type(each))) ?(variable-name(each))"
  *inherits-place?* := v.borrowed-code?
  *check-place* := if v.borrowed-code? then "place" else p._place
  def ignored, written = aside(fun() emit(p.inside, destination(false, v.held-type)))
  def lines, directed = if compiling-language?() then values(written, written) else unmarked(written)
  def looping? = *repeats?* or any?(starts-with?(_, "loop_"), lines)
  if not compiling-language?()
    write-attribute(v.height < 3 and not looping? and length(join(lines, "")) < 600 and #always,
                    looping? or *compilation*.optimized-at-once? and busy?(v))
  braced invocation-text(#"internal static ?(representation(v.held-type)) ?label", self + parameters)
    if v.borrowed-code? then line("long place = Calls.Place;")
    if v.height = *unbounded* then guard-stack(v)
    if *repeats?* then line("start:;")
    add-lines(directed)
  *inherits-place?* := false
  *check-place* := 0

;; A version that can return a marker postpones itself when the stack is deep; any other can only check for overflow.
def guard-stack(v is version)
  def p = v.code-term
  def place = *first-call* or p._place
  if v.held-type eq #many
    def self = if needs-self?(p) then ["(Value)self"] else []
    def kept = self + (for each in p.locals collect as-value(contents-of(each)))
    def taken = for i => each in p.locals collect represented(fragment(#"a[?(i + length(self))]", *anything*), stored-type(each))
    def resumed = invocation-text(v.csharp-name, (if needs-self?(p) then [#"(?(class-for(p)))a[0].Ref"] else []) + taken)
    def arguments = placed([#"new Value[] { ?(commas(kept)) }"], place)
    line("if (StackGuard.MustUnwind) return Calls.Postpone(static a => ", resumed, ", ", arguments[0], ");")
  else line("StackGuard.Check(", place-literal(place), ");")

;;; Function objects

def express(t is procedure)
  def fields-given = for i => v in t.usage.free
    collect #"f?i = " + (if boxed?(v) then storage-of(v) else as-type(contents-of(v), usage-of(v).shared.held-type))
  if t.closes? then fragment(#"((Value)new ?(class-for(t)) { ?(commas(fields-given)) })", *anything*)
  elseif t.usage.exposed? or t.usage.passed? then function-object(class-for(t))
  else no-function()

;; Stands for a function that is only ever called directly.
def no-function()
  if not *checked?* then fragment("Value.False", *anything*, true)
  else
    def label = ensure(*unit*.checkers, #no-function, fun()
      def made = member-name("F", "forbidden")
      write-later(fun() braced #"internal sealed class ?made : Function" write-forbidden-entry())
      made)
    fragment(#"((Value)new ?label())", *anything*)

def express(t is foreign) function-object(class-for(t))

;; Loading a class takes longer than all else that the language does to define a method, so that waits for a call.
def function-object(label)
  if compiling-language?() and not *version*.code-term.usage.outer
    push(*unit*.deferred-classes, write-method-later("new", label, fun(maker)
      write-attribute(#never, false)
      line("internal static Function ", maker, "() => new ", label, "();")))
    fragment(#"Self.Later(?(length(*unit*.deferred-classes) - 1))", *anything*)
  else fragment(#"((Value)new ?label())", *anything*)

;; A function that static dispatch always finds is installed with no code, only to explain calls that fit no method.
def express(t is installation)
  def adder = if compiling-language?() then language-global(#%append-method) else t.callee.target
  def code-object = if facts-about(t.target).exposed? then express(t.code-term) else no-function()
  def types = map(as-value, express-each(t.type-terms))
  def made = #"new Method(?(code-object.csharp), Vector.List([?(commas(types))]), ?(plain-list-text(t.shape)))"
  def arguments = [fragment(#"((Value)?(datum-text(t.target._cell)).Cell.Generic())", *anything*),
                   fragment(#"((Value)?made)", *anything*)]
  if compiling-language?()
    splice(methods-of(adder)[0].implementation, arguments, 0)
  else call-through(adder, arguments, t._place)

def emit(t is installation, d) deliver(express(t), d)
def express-test(t is installation) fragment(as-truth(express(t)), *boolean*)

def class-for(p is procedure)
  if not p.usage.class-name
    p.usage.class-name := member-name("F", p.name)
    write-later(fun()
      braced #"internal sealed class ?(p.usage.class-name) : Function"
        for i => v in p.usage.free
          line("public ", if boxed?(v) then box-class(v) else representation(usage-of(v).shared.held-type), " f", i, ";")
        if p.usage.exposed?
          write-entry(p.required-count, p.optional-count, p.rest?, fun(fragments)
            def v = general-version(p)
            def texts = (if needs-self?(p) then ["this"] else []) + map(as-type, fragments, v.argument-types)
            def result = fragment(invocation-text(method-for(v), texts), v.held-type)
            if restores-place?(p) then fragment(#"Calls.At(Calls.Place, ?(represented(result, #many)))", #many) else result)
        elseif *checked?* then write-forbidden-entry())
  p.usage.class-name

;; The library stores no places. If it fails after calling a program's function, the place must be that of its own call again.
def restores-place?(p is procedure) not compiling-language?() and (p.usage.extends-library? or called-back?())

def class-for(f is foreign)
  def label = member-name("P", f.name)
  write-later(fun() braced #"internal sealed class ?label : Function" write-entry(length(f.csharp-names), 0, false,
                                                                                  splice(f, _, 0)))
  label

;; Overrides the entry of Function that suits the parameters. Run gets fragments for them, and makes the call.
def write-entry(required, optional, rest?, run)
  def count = required + optional + (if rest? then 1 else 0)
  def few? = count = required and count <= 4
  def fragments = for i from 0 below count collect fragment(if few? then #"a?i" else #"a[?i]", *anything*, true)
  def result = as-type(run(fragments), #many)
  write-attribute(false, *compilation*.optimized-at-once?)
  if few?
    line(invocation-text(#"public override Value Call?count", for f in fragments collect "Value " + f.csharp), " => ", result,
         ";")
  else
    line("protected override Value Run(Value[] a) { a = Fit(a, ", required, ", ", optional, ", ", rest? and true, "); return ",
         result, "; }")

;; A primitive's expression stands once, in a method for the JIT to inline. The line break ends any comment in it.
def method-for(f is foreign)
  ensure(*unit*.foreign-names, f, fun() write-method-later("p", f.name, write-primitive(f, _)))

def write-primitive(f is foreign, label)
  def parameters = map(fun(csharp-type, n) #"?csharp-type @?n", f.csharp-types, f.csharp-names) +
    (if f.marks.has?(#placed) then ["long place"] else [])
  def void? = f.csharp-result = "void"
  def inner = if void? then member-name("effect", f.name) else label
  write-attribute(#always, false)
  line(invocation-text(#"internal static ?(f.csharp-result) ?inner", parameters), " => ", f.csharp,
       if holds?(f.csharp, "//") then "\n;" else ";")
  if void?
    write-attribute(#always, false)
    line(invocation-text(#"internal static bool ?label", parameters), " { ", invocation-text(inner, map("@" + _, f.csharp-names)),
         "; return false; }")
