;; From a program to the C# of one unit: the optimizer's passes in order, and the text around the result.

;; The top-level steps as procedures. Declarations go many to one, since each method costs time to start.
def top-level-procedures(top-steps)
  def groups = stack()
  def light?(t) declaration?(t) or compiling-language?()
  for t in top-steps
    if empty?(groups) or length(groups[-1]) >= 40 or not (light?(t) and light?(groups[-1][0])) then push(groups, stack())
    push(groups[-1], t)
  for group in groups collect procedure(#top, [], 0, false, series(group + [constant(false)]), 0)

;; Returns a version for each top-level procedure.
def prepare(top-steps)
  for p in top-level-procedures(top-steps)
    count-uses(p)
    simplify(p)
    enter-procedure(p, false, false)
    collect general-version(p)

;; Of the language, a running program needs no macros, nor the function objects of what is only ever called directly or
;; works on the compiler's classes. Those are defined when something first looks for them, which halves the time to start.
def deferred-steps(top-steps)
  def as-values = dictionary()
  def visit-term(t)
    if t is global-reference then as-values[t.target] := true
    for part in (if t is call and t.callee is global-reference then t.operands else subterms(t)) visit-term(part)
  def compiler-class?(t)
    def o = own-class-named(t)
    o and o.slot-count > 0 and o.defined-by._audience ~eq #plot
  def direct?(g)
    def all = facts-about(g).installations
    loaded-late?(g) and (not contains?(as-values, g) and (length(all) = 1 or every?(slot-read, all)) or
                           any?(fun(each) any?(compiler-class?, each.type-terms), all))
  for t in top-steps visit-term(t)
  for t in top-steps collect defines-syntax?(t) or t is installation and direct?(t.target)

;; .NET first runs a method unoptimized, which for generated code is many times slower, and waits before it tries again.
;; Skipping that costs about a millisecond a method.
def *most-optimized-at-once* = 400

;; The methods that a program has added for its macros must go first, or the compiler's own calls might select them.
def csharp-for(p is program)
  withdraw-additions()
  def c = compilation(p)
  with *compilation* = c, *unit* = unit-text(), *plainly?* = p.language?, *marked-calls* = stack(), *detours* = stack()
    def functions, mentions = extents-in(if p.language? then [] else p.terms)
    find-language-types()
    def top-steps = opening-steps(p) + analyze-globals(c)
    def deferred = if p.language? and not *checked?* then deferred-steps(top-steps) else sequence(false)
    def at-once = prepare(for t in top-steps, later? in deferred if not later? then collect t)
    def on-demand = prepare(for t in top-steps, later? in deferred if later? then collect t)
    for g in c.held-functions expose-value(g)
    infer-all(c)
    c.optimized-at-once? := not p.language? and c.version-count <= *most-optimized-at-once*
    def statements = stack()
    def calls-of(versions) for v in versions collect #"?(method-for(v))();"
    for g in p.own-globals if g._kind eq #type then class-text(g)
    if p.language?
      push(statements, string("Cell.Defer(static () => { ", join(calls-of(on-demand) + [traits-text(p)], " "), " });"))
    elseif not c.closed? then push(statements, string("Cell.CatchUp(); ", traits-text(p), " ", restoring-text(p)))
    def top-level = statements + calls-of(at-once)
    for i from 0, while i < length(*unit*.unwritten) *unit*.unwritten[i]()
    def mapping = if p.language? then [] else [map-statement(functions, mentions)]
    unit-source(*unit*, laid-out(mapping + top-level, 2), p.language?)

;; A statement that records each global's traits in its cell, for the compiler to find.
def traits-text(p is program)
  def all = for g in p.own-globals collect invocation-text("traits", map(describe-plainly, [g._cell, traits-of(g)]))
  string("_ = K[", add-entry(invocation-text("list", all)), "];")

;; A program names its source files first, for the places in its code.
def opening-steps(p is program)
  if p.language? then [] else [call(global-reference(language-global(#%name-files), 0), map(constant, source-file-paths()), 0)]

def source-file-paths() for number from 1 below %file-count() collect %file-path(number)

def %name-files(rest: paths) for path in drop(%file-count() - 1, paths) %add-file(path)

;;; A program that can parse at run time has to bring its modules along.

def restoring-text(p is program)
  def summaries = for m in *modules* if m ~eq *language* and m ~eq *root* and m._path ~= "compiler" and m._path ~= "system"
    def imported = flatten(for n => sources in m._imports collect for g in sources collect [n, g._cell])
    collect [m, bottom-up(m._exports), bottom-up(m._shadows), imported, m._private-count]
  def arguments = [fragment(plain-list-text(summaries), *anything*), fragment(datum-text(p.main-module), *anything*)]
  #"_ = ?(as-value(call-through(language-global(#%restore-modules), arguments, 0)));"

def %restore-modules(summaries, main)
  for summary in summaries
    def m, exports, shadows, imported, count = values(summary...)
    for n in exports push-new(m._exports, n)
    for n in shadows push-new(m._shadows, n)
    for pair in imported add-import(m, pair[0], global-of(pair[1]))
    m._private-count := count
  *module* := main

;;; The text

def unit-source(u is unit-text, top-level, language?)
  def label = if language? then "Language" else "Program"
  def makers = for i => maker in u.deferred-classes collect #"        ?i => Code.?maker(),\n"
  def parts = for i => methods in u.sections collect #"\n    internal static class S?i {\n?(join(methods, \"\\n\"))    }\n"
  def units = if language? then "new Language(), null" else "new Language(), new Program()"
  string("// Generated by the PLOT compiler.\n", if language? then "" else "#line hidden\n",
         "using System;\nusing System.Runtime.CompilerServices;\nusing Plot.Kernel;\n",
         "using static System.Runtime.CompilerServices.MethodImplOptions;\n\n",
         if language? then "[assembly: InternalsVisibleTo(\"plot-program\")]\n\n" else "",
         #"sealed class ?label : Unit {\n",
         #"    static int Main(string[] arguments) => Launcher.Start(arguments, ?units);\n\n",
         "    public override Value Call0() => Code.Run(this);\n\n",
         "    protected override Function Make(int index) => index switch {\n", makers..., "        _ => null,\n    };\n}\n\n",
         "static class Code {\n",
         "    static readonly Constants K = new(", length(u.descriptions), ", \"\"\"\n",
         join(u.descriptions, "\n"), "\n\"\"\"u8);\n\n",
         "    static Unit Self;\n", join(u.fields, ""), "\n",
         "    internal static Value Run(Unit unit) {\n        Self = unit;\n", top-level,
         "        return Value.False;\n    }\n\n",
         join(u.members, "\n"), parts..., "}\n")
