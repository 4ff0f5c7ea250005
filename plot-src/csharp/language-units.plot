;; The C# of the language itself: one unit for each of its modules.
;;
;; A module's C# depends only on its own source and on the modules that it leads to, and it mentions every signature that
;; it takes from those. So if the text is what it was, the assembly is too, and need not be compiled again.

;; Calls accept with each module's stand-in and its C#, in order.
export: def each-language-unit(p is program, parts, accept)
  def methods = dictionary()
  with-compilation(p, fun()
    for m in parts
      with *unit* = unit-text(part-label(m), methods), *method* = method-text("top", "") accept(m, csharp-for-part(m)))

;; A running program needs no macros, no traits, and no function object for what is only ever called directly. Those are
;; defined when something first looks for them.
def csharp-for-part(m is module)
  def c = *compilation*
  def procedures = with c.current-part = m optimize(terms-of-part(c.source-program, m))
  def globals = filter(fun(g) g._module eq m, c.source-program.own-globals)
  for g in globals if g._kind eq #type then class-text(g)
  def starting = calls-of(filter(fun(p) p.name eq #top, procedures))
  def defining-macros = calls-of(filter(fun(p) p.name eq #macros, procedures))
  write-pending-members()
  def deferred = write-deferred-methods() + defining-macros + [traits-text(globals)]
  def cases = write-cases()
  write-pending-members()
  part-source(m, [#"Cell.Defer(static () => { ?(join(deferred, \" \")) });"] + starting, cases)

;;; Where each method comes from

def heading-for(n is name, place) #"// ?(one-line-label(n)), at ?(document-name(file-number(place))):?(line-number(place))"

;; A top-level function of the language has a heading of its own, and goes in the class of its file.
def method-text-for(p is procedure)
  def outermost? = compiling-language?() and file-number(p._place) > 0 and not (p.usage.outer and p.usage.outer.usage.outer)
  if outermost? then method-text(stem-of(%file-path(file-number(p._place))), heading-for(p.name, p._place))
  else beside-current-method()

def note-foreign-call(v is version, label)
  ensure(*unit*.foreign-signatures, label, fun() commas(map(representation, [v.held-type] + v.argument-types)))

;;; Methods

def install-language-method(t is installation)
  def often? = facts-about(t.target).exposed?
  def code = t.method-code
  def object = if often? or code is procedure and not code.plain? then express(code).csharp else case-for(t)
  def before = *method*.line-count
  def types = map(as-value, express-each(t.type-terms))
  def statement = invocation-text("Unit.Add", [datum-text(t.target._cell), object, datum-text-of-shape(t)] + types) + ";"
  if often? or *method*.line-count > before then line(statement)
  else push(*unit*.deferred-statements, unmarked([statement])[0])
  fragment("false", *false*, true)

;; Many methods have equal shapes, and nothing tells the language's apart by them.
def datum-text-of-shape(t is installation) #"K[?(shared-entry(describe(t.shape)))]"

;; A method that the language only calls directly needs no class. A program that does call its function gets a case of a switch.
def case-for(t is installation)
  def code = t.method-code
  def fragments = for i from 0 below t.shape[0] collect fragment(#"a[?i]", *anything*, true)
  def result = if t.slot-read then read-slot(fragments[0], *anything*, t.slot-read[0], t.slot-read[1], 0)
               elseif code is foreign then splice(code, fragments, 0)
               else enter-procedure-with(code, fragments)
  push(*unit*.case-texts, as-type(result, #many))
  #"Self.Case(?(length(*unit*.case-texts) - 1))"

;; The time that Roslyn and the JIT take grows faster than a method's size.
def *batch-size* = 64

def batches(items)
  for start from 0 below length(items) by *batch-size* collect %sublist(items, start, min(start + *batch-size*, length(items)))

def write-batch(prefix, write-lines) write-method-later(prefix, "batch", write-lines, method-text("deferred", ""))

;; Returns the statements that call them.
def write-deferred-methods()
  for batch in batches(*unit*.deferred-statements)
    collect write-batch("add", fun(label) braced #"internal static void ?label()" add-lines(batch)) + "();"

;; Returns an arm of the outer switch for each batch.
def write-cases()
  for number => batch in batches(*unit*.case-texts)
    def method-name = write-batch("cases", fun(label)
      braced #"internal static Value ?label(int index, Value[] a)"
        braced "switch (index)"
          for i => text in batch line("case ", i, ": return ", text, ";")
        line("return default;"))
    collect #"?number => ?method-name(index % ?*batch-size*, a), "

;; The exception for a call that no method accepts. Calling the function signals the error.
def shared-refusal(g is global, fragments)
  def count = length(fragments)
  def refusal = ensure(*unit*.dispatchers, count, fun()
    def names = for i from 0 below count collect #"a?i"
    write-method-later("no", "method", fun(label)
      write-attribute(#never, false)
      line(invocation-text(#"internal static Exception ?label", ["int cell"] + map("Value " + _, names)),
           " => FaultException.Unreached(", value-call("K[cell].Cell.Read(0)", names), ");")))
  invocation-text(refusal, [string(cell-entry(g._cell))] + map(as-value, fragments))

;;; The text

export: defprimitive sha-256(text is string) is string
  "Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(System.Text.Encoding.UTF8.GetBytes(text)))"

;; Every module is compiled under the name plot, which the kernel and the other modules trust, and only then gets its own.
def access-attributes(m is module)
  def trusting = ["Plot.Kernel"] + (for part in parts-behind(m) if part ~eq m then collect "plot." + part-label(part))
  "[assembly: InternalsVisibleTo(\"plot\")]\n" +
    join(for each in trusting collect #"[assembly: IgnoresAccessChecksTo(\"?each\")]\n", "")

;; The text is megabytes long, so it is copied only once.
def part-source(m is module, statements, cases)
  def imported = for part in m._imported-parts collect bare-string(part-label(part))
  def classes = for label => methods in *unit*.sections collect [#"static class ?label {"] + spaced(methods) + ["}\n\n"]
  string("// Generated by the PLOT compiler.\n// Uses signatures with the hash ", sha-256(string(*unit*.foreign-signatures)),
         "\n#line hidden\n", *usings*, "using static Code;\n\n", access-attributes(m), "\n",
         #"sealed class Module() : Unit(?(commas(imported))) {\n",
         "    static void Main() { }\n\n    protected override void Start() {\n",
         laid-out(["Self = this;"] + statements, 2), "    }\n\n",
         #"    protected override Value Enter(int index, Value[] a) => (index / ?*batch-size*) switch { ",
         cases..., "_ => default };\n}\n",
         spaced(*unit*.later-classes)..., "\n", flatten(classes)..., spaced(*unit*.member-texts)...,
         "\nstatic class Code {\n    internal static Unit Self;\n", constants-source(), "}\n")

def spaced(texts) flatten(for text in texts collect ["\n", text])

;; The assembly that a process starts from. Its id changes with the text, and so stands for the whole compiler.
export: def entry-source(digest is string)
  string("// Generated by the PLOT compiler.\nstatic class Entry {\n    const string Sources = \"", digest, "\";\n\n",
         "    static int Main(string[] arguments) => Plot.Kernel.Launcher.Start(arguments, null);\n}\n")
