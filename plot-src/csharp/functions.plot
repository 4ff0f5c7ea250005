;; C# for procedures: a static method for each version, and a class for each procedure that has to be an object.

;; Whether a procedure's methods take the closure as their first argument.
def needs-self?(p is procedure) p.closes? or p.usage.own-name and (p.usage.exposed? or p.usage.passed?)

def method-for(v is version)
  def [label, unit] = ensure(*unit*.method-names, v, fun()
    def write-it = if v.stand-in or v.base-cases then write-front else write-version
    with *version* = v, *compilation* = v.home-compilation
      [write-method-later("m", v.code-term.name, write-it(v, _), method-text-for(v.code-term)), *unit*])
  if unit ~eq *unit* then note-foreign-call(v, label)
  label

;; Names the parameters, and returns the heading of a method for the current version.
def version-heading(v is version, label)
  def p = v.code-term
  def self = if needs-self?(p) then [#"?(class-for(p)) self"] else []
  def parameters = for each in p.locals collect #"?(representation(stored-type(each))) ?(variable-name(each))"
  *place* := p._place
  *method*.check-place := if v.library-code? then "place" else p._place
  invocation-text(#"internal static ?(representation(v.held-type)) ?label", self + parameters)

def write-version(v is version, label)
  def heading = version-heading(v, label)
  *method*.inherits-place? := v.library-code?
  def ignored, written = aside(fun() emit(v.typed-body, destination(false, v.held-type)))
  def lines, directed = unmarked(written)
  def looping? = *method*.jumps-back? or any?(starts-with?(_, "loop_"), lines)
  if not compiling-language?()
    def inlining = v.height < *unbounded* and not looping? and not v.stand-in and length(join(lines, "")) < 600 and #always
    def optimized? = looping? or *compilation*.optimized-at-once? and busy?(v)
    write-attribute(inlining, optimized?)
    if optimized? and not inlining and not v.stand-in then prepare-early(label)
  braced heading
    if v.library-code? then line("long place = Calls.Place;")
    if v.height = *unbounded* then guard-stack(v, label)
    if *method*.jumps-back? then line("start:;")
    add-lines(directed)

;; A version that can return a marker postpones itself when the stack is deep; any other can only check for overflow.
def guard-stack(v is version, label)
  def p = v.code-term
  def place = *method*.first-call or p._place
  if v.held-type eq #many
    def self = if needs-self?(p) then ["(Value)self"] else []
    def kept = self + (for each in p.locals collect as-value(contents-of(each)))
    def taken = for i => each in p.locals collect represented(fragment(#"a[?(i + length(self))]", *anything*), stored-type(each))
    def resumed = invocation-text(label, (if needs-self?(p) then [#"(?(class-for(p)))a[0].Ref"] else []) + taken)
    def arguments = placed([#"new Value[] { ?(commas(kept)) }"], place)
    line("if (StackGuard.MustUnwind) return Calls.Postpone(static a => ", resumed, ", ", arguments[0], ");")
  else line("StackGuard.Check(", place-literal(place), ");")

;;; Function objects

def express(t is procedure)
  def fields-given = for i => v in t.usage.free
    collect #"f?i = " + (if boxed?(v) then storage-of(v) else as-type(contents-of(v), shared-type(v)))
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

def function-object(label)
  def number = starts-with?(label, "Later") and drop(length("Later"), label)
  fragment(if number then #"Self.Later(?number)" else #"((Value)new ?label())", *anything*)

;; Has a subclass of Function written, and returns its name. Loading a class takes longer than all else that the language does
;; to define a method, so for its top level that waits for a call. The kernel finds those classes by their order in the file.
def write-function-class(prefix, n, write-members)
  def later? = compiling-language?() and not *version*.code-term.usage.outer
  def label = if later? then string("Later", *unit*.later-count := *unit*.later-count + 1) else member-name(prefix, n)
  write-later(fun() braced #"internal sealed class ?label : Function" write-members(),
              if later? then *unit*.later-classes else *unit*.member-texts)
  label

;; A function that static dispatch always finds is installed with no code, only to explain calls that fit no method.
def express(t is installation) if compiling-language?() then install-language-method(t) else install-program-method(t)

;; In an open program it is the wary compilation that decides, and that has no dormant methods.
def install-program-method(t is installation)
  def needed? = with *compilation* = wary-compilation() facts-about(t.target).exposed? and not dormant?(t)
  def code-object = if needed? then express(t.method-code) else no-function()
  def types = map(as-value, express-each(t.type-terms))
  def made = #"new Method(?(code-object.csharp), Vector.List([?(commas(types))]), ?(plain-list-text(t.shape)))"
  def arguments = [fragment(#"((Value)?(datum-text(t.target._cell)).Cell.Generic())", *anything*),
                   fragment(#"((Value)?made)", *anything*)]
  call-through(t.callee.target, arguments, t._place)

def emit(t is installation, d) deliver(express(t), d)
def express-test(t is installation) fragment(as-truth(express(t)), *boolean*)

def class-for(p is procedure)
  def write-members()
    for i => v in p.usage.free
      line("public ", if boxed?(v) then box-class(v) else representation(shared-type(v)), " f", i, ";")
    if p.usage.exposed? then write-entry(p.required-local-count, p.optional-count, p.rest?, enter-procedure-with(p, _))
    elseif *checked?* then write-forbidden-entry()
  ensure(*unit*.class-names, p, fun() with *compilation* = wary-compilation() write-function-class("F", p.name, write-members))

def enter-procedure-with(p is procedure, fragments)
  def v = general-version(p)
  def texts = (if needs-self?(p) then ["this"] else []) + map(as-type, fragments, v.argument-types)
  def result = fragment(invocation-text(method-for(v), texts), v.held-type)
  if restores-place?(p) then fragment(#"Calls.At(Calls.Place, ?(represented(result, #many)))", #many) else result

;; The library stores no places. If it fails after calling a program's function, the place must be that of its own call again.
def restores-place?(p is procedure) not compiling-language?() and (p.usage.extends-library? or called-back?())

def class-for(f is foreign)
  write-function-class("P", f.name, fun() write-entry(length(f.csharp-names), 0, false, splice(f, _, 0)))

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
  line(invocation-text(#"internal static ?(f.csharp-result) ?inner", parameters), " => ", f.csharp-code,
       if holds?(f.csharp-code, "//") then "\n;" else ";")
  if void?
    write-attribute(#always, false)
    line(invocation-text(#"internal static bool ?label", parameters), " { ", invocation-text(inner, map("@" + _, f.csharp-names)),
         "; return false; }")
