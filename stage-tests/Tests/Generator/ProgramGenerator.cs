namespace Plot.StageTests;

/// <summary>
/// Makes a valid program from a seed. It is a module that shares no definition with another program, so it runs alone or in a
/// <see cref="Batch"/> with many. It prints what it computes and the errors that it meets, and it ends: loops count, and a
/// function calls only earlier ones or counts down.
/// </summary>
/// <remarks>
/// A program keeps to a few sorts of data and one kind of number, so that there are narrow types to infer. Now and then
/// it stores an intruder, defines a method late or overflows, which a sound inference has to foresee.
///
/// Most programs also have a subject or two, each from a file beside this one. A subject makes declarations, adds probes that
/// use them, and returns a scope in which the rest of <c>main</c> can use them too. Each probe runs even if others fail.
/// </remarks>
internal sealed partial class ProgramGenerator
{
    private static readonly (string Name, string Text)[] Helpers =
    [
        ("note", "def note(x)\n  write(show(x), \" \")\n  x"),
        ("tame", "def tame(x) if x is rational and length(string(x)) > 60 then 1 else x"),
        ("clip", "def clip(s) if length(s) > 8 then s[0 .. 3] else s"),
        ("grow", "def grow(s, x) if length(s) < 8 then push(s, x)"),
        ("total", "def total(o, left) if o and left > 0 then o.amount + total(o.link, left - 1) else 0"),
        ("call-it", "def call-it(f, x) f(x)"),
        ("same", "def same(x) x"),
        ("twice", "defmacro twice ?e =>\n  `block\n     def v = ?e\n     v + v`"),
        ("unless", "defmacro unless ?test then ?e => `if not ?test then ?e else 0`"),
    ];

    private readonly Random _random;
    private readonly Family _family;
    private readonly string[] _numbers;

    // Top-level lines that run no code; those that do; and those that run between calls of main.
    private readonly List<string> _declarations = [], _steps = [], _late = [];

    // The first lines of main, and the forms that it then evaluates one by one.
    private readonly List<string> _opening = [], _probes = [];
    private Sort[] _sorts;
    private int _names;

    private ProgramGenerator(int seed)
    {
        _random = Chooser.For(seed, 0);
        _family = Family.Of(seed);
        string[] integers = [.. Grammar.SmallIntegers, .. Grammar.EdgeIntegers];
        string[] inexact = Has(Traits.Floats) ? Grammar.Floats : integers;
        _numbers = Pick(
            Grammar.SmallIntegers, Grammar.SmallIntegers, integers, Grammar.EdgeIntegers, inexact, [.. integers, .. inexact, .. Grammar.OtherRationals]);
        _sorts = [Sort.Number, .. new[] { Sort.Number, Sort.List, Sort.List, Sort.Stack, Sort.Table, Sort.Text }.Where(_ => Chance(3))];
    }

    /// <summary>A file with one program, which catches all its errors.</summary>
    public static string Program(int seed) => new Batch([seed]) { EndsInError = false }.Source();

    /// <summary>The end of the line that a program prints.</summary>
    public static string EndMark(int seed) => $" end of program {seed}";

    public static (string Declarations, string Steps) Generate(int seed, bool endsInError) => new ProgramGenerator(seed).Module(seed, endsInError);

    private (string Declarations, string Steps) Module(int seed, bool endsInError)
    {
        // Nearly all of a run's time goes to compiling C#, so most programs are small.
        int subjects = Chance(10) ? 0 : Chance(20) ? 2 : 1;
        var globals = subjects == 0 && Chance(3) ? Nodes() : Scope.Empty;
        for (int i = subjects == 0 ? Pick(1, 1, 2) : Chance(10) ? 1 : 0; i > 0; i--)
        {
            globals = Declare(globals);
        }
        DeclareMain(globals, subjects);
        if (Has(Traits.Eval))
        {
            _steps.InsertRange(0, [RenewingTrust, $"def home = @program-{seed}@"]);
            _late.AddRange(Chance(2) ? [Pick("eval(1)", "eval(token-stream(same(\"main\")), home)")] : []);
        }
        RunMain(globals, EndMark(seed));

        // This comes last, so that the rest of the program is the same without it.
        if (endsInError)
        {
            _steps.Add(Fill($"print({Failure()})", Scope.Empty, 0));
        }
        string declarations = string.Join('\n', _declarations), steps = string.Join('\n', _steps);
        var helpers = Helpers.Where(helper => (declarations + steps).Contains(helper.Name, StringComparison.Ordinal)).Select(helper => helper.Text);
        string imports = Has(Traits.Eval) || Has(Traits.MacroConstants) ? "harness, compiler(eval, quotation, invocation, token-stream)" : "harness";
        return (string.Join('\n', [$"module: defmodule program-{seed}@", $"import: {imports}", .. helpers, declarations, ""]),
            $"module: @program-{seed}@\n{steps}\n");
    }

    private void DeclareMain(Scope globals, int subjects)
    {
        var scope = globals.WithNumbers("p");
        for (int i = 0; i < subjects; i++)
        {
            scope = scope with { Forms = [.. scope.Forms.Union(Subject()(globals).Forms)] };
        }
        var probes = _probes.Select((probe, i) => $"{(i == 0 ? "if" : "elseif")} step eq {i} then {Fill(probe, scope, Chance(8) ? 1 : 0)}").ToList();
        _declarations.AddRange(Under("def main(p)", [
            .. _opening,
            .. probes.Count > 0 ? [.. Under("def probe(step)", probes), $"attempt-each(probe, {probes.Count})"] : Array.Empty<string>(),
            .. subjects == 0 || Chance(12) ? Body(Pick(_sorts), scope, Chance(5) ? 2 : 1) : [Expression(Sort.Number, scope, Pick(0, 0, 1))],
        ]));
    }

    private void RunMain(Scope globals, string mark)
    {
        string Run() => Fill($"main({(Chance(16) ? "@x" : "@c")})", globals, 0);
        var state = globals.Forms.Where(form => form.IsLeaf).Select(form => Fill(form.Text, globals, 0));
        if (_late.Count > 0)
        {
            _steps.AddRange([$"attempt(fun() {Run()})", .. _late]);
        }
        _steps.Add($"finish(fun(step) if step eq 0 then {Run()} elseif step eq 1 then {Run()} else [{string.Join(", ", state)}], \"{mark}\")");
    }

    // A subject that few families may have is the likelier in those.
    private Func<Scope, Scope> Subject()
    {
        (Traits Needs, int Weight, Func<Scope, Scope> Write)[] subjects =
        [
            (Traits.None, 2, Hierarchy), (Traits.None, 1, MultiValuedSlots), (Traits.None, 2, LocalFunctions), (Traits.None, 2, Signatures),
            (Traits.None, Has(Traits.LooseStores) ? 2 : 4, Aliases), (Traits.None, 2, AtALimit), (Traits.None, 2, Bounds), (Traits.None, 1, Failures),
            (Traits.None, 1, Patterns), (Traits.None, 2, Recursion), (Traits.None, 1, LateMethods), (Traits.None, 3, Shortcuts),
            (Traits.OwnSequences, 2, OwnStores), (Traits.Reflection, 2, Reflection), (Traits.MacroConstants, 6, MacroConstants), (Traits.Primitives, 4, Primitives),
            (Traits.OwnSequences, 5, OwnSequence), (Traits.OwnNumbers, 5, OwnNumber), (Traits.Extensions, 8, Extension),
            (Traits.Overrides, 5, Overridden), (Traits.Eval, 6, Evaluation),
        ];
        return Pick([.. subjects.Where(subject => Has(subject.Needs)).SelectMany(subject => Enumerable.Repeat(subject.Write, subject.Weight))]);
    }

    /// <summary>Where a subject's declarations go, at top level or in <c>main</c>, and what they can see there.</summary>
    private (List<string> Lines, Scope Scope) Home(Scope scope, bool isLocal) => isLocal ? (_opening, scope.WithNumbers("p")) : (_declarations, scope);

    /// <summary>Adds probes for a few of some forms.</summary>
    private void Probe(int count, params string[] forms) => _probes.AddRange(Some(count, forms));

    /// <summary>A count that is small, or else just below, at or past one of the optimizer's limits.</summary>
    private int Size(int limit, int oneIn) => Chance(oneIn) ? Around(limit) : _random.Next(2, 5);

    private int Around(int limit) => limit + _random.Next(-1, 3);

    private bool Has(Traits trait) => _family.Has(trait);

    private string Name(string prefix) => $"{prefix}{++_names}";

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private T[] Some<T>(int count, params T[] choices) => [.. choices.OrderBy(_ => _random.Next()).Take(count)];

    private string Recent(IReadOnlyList<string> choices) => choices[Math.Max(_random.Next(choices.Count), _random.Next(choices.Count))];

    private static string Commas(int count, Func<int, string> item) => string.Join(", ", Enumerable.Range(0, count).Select(item));

    /// <summary>Puts a text wherever a form has <c>%</c>.</summary>
    private static string Put(string form, string text) => form.Replace("%", text, StringComparison.Ordinal);
}
