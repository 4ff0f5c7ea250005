;; From a program to its C#: the optimizer, and the text around the result.

;; .NET first runs a method unoptimized, which for generated code is many times slower, and waits before it tries again.
;; Skipping that costs about a millisecond a method.
def *most-optimized-at-once* = 400

;; Meanwhile another core can run the JIT on the methods that will be needed.
def prepare-early(label) if not *compilation*.trusting then push(*unit*.early-methods, label)

;; The constants come first, so that the JIT can fold them. It must not look for an imported assembly before that is loaded.
def preparing-methods()
  if length(*unit*.early-methods) < 3 or length(*assemblies*) > 0 then []
  else
    def arguments = ["Value.OfHost(typeof(Code))", #"Value.Of(\"?(join(*unit*.early-methods, ' '))\")"]
    ["GC.KeepAlive(K);", #"_ = ?(value-call(cell-text(language-global(#%prepare-methods)) + \".Content\", arguments));"]

;; Calls f with the program's top level, as the passes up to some last one leave it.
export: def after-passes(p is program, last-pass is pass, f is function)
  ; The methods that a program has added for its macros must go first, or the compiler's own calls might select them.
  withdraw-additions()
  with-compilation(p, fun() f(optimize(opening-steps() + p.terms, last-pass)))

export: def csharp-for(p is program)
  def functions, mentions = extents-in(p.terms)
  after-passes(p, *passes*[-1], fun(procedures)
    with *unit* = unit-text(), *method* = method-text("top", "")
      for c in all-compilations()
        find-busy-versions(c)
        c.optimized-at-once? := length(c.all-versions) <= *most-optimized-at-once*
      for g in p.own-globals if g._kind eq #type then class-text(g)
      def top-level = (if *compilation*.closed? then [] else preparing-for-eval(p)) + calls-of(procedures)
      write-pending-members()
      p.language-labels := labels-needed(procedures)
      program-source(p, preparing-methods() + [map-statement(functions, mentions)] + top-level))

def calls-of(procedures) for p in procedures collect #"?(method-for(general-version(p)))();"

def preparing-for-eval(p is program)
  ["Cell.CatchUp();", traits-text(p.own-globals), restoring-text(p)] +
    (if *compilation*.trusting then [reliance-text(*compilation*.trusting)] else [])

;; A statement that records each global's traits in its cell, for the compiler to find.
def traits-text(globals)
  def all = for g in globals collect invocation-text("traits", map(describe-plainly, [g._cell, traits-of(g)]))
  string("_ = K[", add-entry(invocation-text("list", all)), "];")

;; A program names its source files first, for the places in its code.
def opening-steps() [call(global-reference(language-global(#%name-files), 0), map(constant, source-file-paths()), 0)]

def source-file-paths() for number from 1 below %file-count() collect %file-path(number)

;;; A program that can parse at run time has to bring its modules along.

;; A module such as compiler is made again when it is imported, unless the program has code in it.
def restoring-text(p is program)
  def own-module?(m) not contains?(*interfaces*, m._path) or any?(fun(each) each.home eq m, p.items)
  def summaries = for m in *modules* if not m._language? and m ~eq *root* and own-module?(m)
    def imported = flatten(for n => sources in m._imports collect for g in sources collect [n, g._cell])
    collect [m, bottom-up(m._exports), bottom-up(m._shadows), imported, m._private-count]
  def arguments = [fragment(plain-list-text(summaries), *anything*), fragment(datum-text(p.main-module), *anything*)]
  #"_ = ?(as-value(call-through(language-global(#%restore-modules), arguments, 0)));"

;;; The modules of the language that a program has to load

;; Those whose globals it mentions, and those with a method that one of its calls could select.
def labels-needed(procedures)
  def seen = dictionary()
  def note-methods(g, count)
    if built-in?(g) and g._kind eq #function and not get(seen, [g, count])
      seen[[g, count]] := true
      ; The error for a call with a wrong count lists the counts of all the methods.
      def miscounted? = empty?(facts-about(g).installations) and not any?(takes-count?(_, count), inherited-methods(g))
      for m in inherited-methods(g) if extends-runtime?(m) and (miscounted? or takes-count?(m, count))
        push-new(*unit*.needed-labels, name(m.language-label))
  def search(t)
    def direct? = t is call and t.callee is global-reference
    if t is installation then note-methods(t.target, t.shape[0])
    if direct? then note-methods(t.callee.target, length(t.operands))
    elseif t is global-reference then note-methods(t.target, false)
    for part in (if direct? then t.operands else subterms(t)) search(part)
  for t in procedures search(t)
  for g in *compilation*.held-functions note-methods(g, false)
  if not *compilation*.closed? then push-new(*unit*.needed-labels, #standard)
  sort(map(spelling, filter(_ ~eq #runtime, *unit*.needed-labels)))

;; The count is false if it is not known.
def takes-count?(m is method, count) not count or count >= m.least-arguments and (count <= m.most-positional or m.further-arguments)

;; Whether a method from beyond the runtime could take a call with only the runtime's objects, as class(name, [], []) does.
def extends-runtime?(m is method)
  def from-runtime?(t) not (t is class or protocol) or own-global(language-module("runtime"), type-name(t.name))
  m.language-label ~= "runtime" and every?(fun(t) any?(from-runtime?, alternatives(t)), %sublist(%types(m), 0, m.least-arguments))

;;; The text

def *usings* = join(for each in ["System", "System.Runtime.CompilerServices", "Plot.Kernel",
                                 "static System.Runtime.CompilerServices.MethodImplOptions"] collect #"using ?each;\n", "")

def constants-source()
  string("    internal static readonly Constants K = new(", length(*unit*.descriptions), ", \"\"\"\n",
         join(*unit*.descriptions, "\n"), "\n\"\"\"u8);\n\n", join(*unit*.fields, ""))

def program-source(p is program, statements)
  string("// Generated by the PLOT compiler.\n#line hidden\n", *usings*, "\n",
         #"sealed class Program() : Unit(?(commas(map(bare-string, p.language-labels)))) {\n",
         "    static int Main(string[] arguments) => Launcher.Start(arguments, new Program());\n\n",
         "    protected override void Start() => Code.Run();\n}\n\n",
         "static class Code {\n", constants-source(), "\n",
         "    internal static void Run() {\n", laid-out(statements, 2), "    }\n\n",
         join(*unit*.member-texts, "\n"), "}\n")
