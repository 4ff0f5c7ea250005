namespace Plot.StageTests;

/// <summary>
/// Makes a valid program from a seed. It is a module that shares nothing with any other, so it runs alone or in one file
/// with many. It prints what it computes and the errors that it meets, and it ends: loops count, and a function calls
/// only earlier ones or counts down.
/// </summary>
/// <remarks>
/// A program keeps to a few sorts of data and one kind of number, so that there are narrow types to infer. Now and then
/// it stores an intruder, defines a method late or overflows, which a sound inference has to foresee.
/// </remarks>
internal sealed partial class ProgramGenerator
{
    private static readonly (string Name, string Text)[] Helpers =
    [
        ("note", "def note(x)\n  write(show(x), \" \")\n  x"),
        ("tame", "def tame(x) if x is rational and length(string(x)) > 60 then 1 else x"),
        ("clip", "def clip(s) if length(s) > 8 then s[0 .. 3] else s"),
        ("total", "def total(o, left) if o and left > 0 then o.amount + total(o.link, left - 1) else 0"),
        ("call-it", "def call-it(f, x) f(x)"),
        ("twice", "defmacro twice ?e =>\n  `block\n     def v = ?e\n     v + v`"),
        ("unless", "defmacro unless ?test then ?e => `if not ?test then ?e else 0`"),
    ];

    private readonly Random _random;
    private readonly Family _family;
    private readonly string[] _numbers;
    private readonly List<string> _lines = [], _late = [];
    private Sort[] _sorts;
    private int _names;

    private ProgramGenerator(int seed)
    {
        // Random's first numbers for neighbouring seeds are alike, unless the seeds are spread out.
        _random = new Random(unchecked(seed * seed * 31 + seed * 1_000_003));
        _family = Family.Of(seed);
        string[] integers = [.. Grammar.SmallIntegers, .. Grammar.EdgeIntegers];
        string[] inexact = _family.HasFloats ? Grammar.Floats : integers;
        _numbers = Pick(Grammar.SmallIntegers, integers, Grammar.EdgeIntegers, inexact, [.. integers, .. inexact, .. Grammar.OtherRationals]);
        _sorts = [Sort.Number, .. new[] { Sort.Number, Sort.List, Sort.List, Sort.Stack, Sort.Table, Sort.Text }.Where(_ => Chance(3))];
    }

    public static string Program(int seed) => new ProgramGenerator(seed).Module(seed);

    /// <summary>The last thing that a program prints.</summary>
    public static string EndMark(int seed) => $" end of program {seed}";

    private string Module(int seed)
    {
        var scope = Chance(2) ? DeclareClasses() : Scope.Empty;
        var uses = new List<string>();
        for (int i = _random.Next(1, 4); i > 0; i--)
        {
            var wider = Declare(scope);
            uses.Add($"note({Pick([.. wider.Forms.Except(scope.Forms)]).Text})");
            scope = wider;
        }
        if (Chance(3))
        {
            _late.Add($"attempt(fun() do {Expression(Sort.Effect, scope, 1)})");
        }
        // Left to chance, many declarations would never be used.
        var inside = scope.WithNumbers("p");
        _lines.AddRange(Under("def main(p)", [.. uses.Select(use => Fill(use, inside, 1)), .. Body(Pick(_sorts), inside, Pick(1, 1, 2))]));
        string Run() => Fill($"attempt(fun() main({(Chance(8) ? "@x" : "@c")}))", scope, 0);
        var state = scope.Forms.Where(form => form.IsLeaf).Select(form => Fill(form.Text, scope, 0));
        _lines.AddRange(_late.SelectMany(late => new[] { Run(), late }));
        _lines.AddRange(Under("block", [Run(), Run(), $"print([{string.Join(", ", state)}], \"{EndMark(seed)}\")"]));

        string text = string.Join('\n', _lines);
        return string.Join('\n', [
            $"module: defmodule program-{seed}@",
            _family.Evaluates ? "import: compiler(eval)\ndef one = eval(`1`)" : "",
            "def attempt(f) try print(f()) on e is error print(\"! \", e.class, \" \", e.message)",
            .. Helpers.Where(helper => text.Contains(helper.Name, StringComparison.Ordinal)).Select(helper => helper.Text), text, "",
        ]);
    }

    // The initial values of globals are leaves that no intruder has reached yet, so they cannot fail.
    private Scope Declare(Scope scope)
    {
        string name = Name("g");
        var sort = Pick(_sorts);
        var certain = scope with { Forms = scope.Forms.RemoveAll(form => form.Text.Contains('.', StringComparison.Ordinal)) };
        switch (_random.Next(8))
        {
            case 0 or 1:
                _lines.Add($"def {name} := {Expression(sort, certain, 0)}");
                return scope.WithPlace(sort, name);
            case 2 when Chance(4):
                _lines.Add(Fill($"if note({Pick("true", "true", "false")}) then def {name} = @c", scope, 0));
                return scope.WithCalls(Sort.Number, name);
            case 2:
                _lines.Add($"def {name} = {Expression(sort, certain, 0)}");
                return scope.With(sort, name);
            case 3:
                return scope with { Forms = [.. scope.Forms.Union(Container(name, sort, certain, _lines).Forms)] };
            case 4:
                return DeclareMethods(name, scope);
            default:
                return Function(scope, 2, _lines);
        }
    }

    private Scope DeclareMethods(string name, Scope scope)
    {
        string Method(string a, string b) => Fill($"def {name}(a is {a}, b is {b}) do @n", scope.WithNumbers("a", "b"), Pick(1, 2));
        _lines.Add(Method("anything", "anything"));
        for (int i = _random.Next(5); i > 0; i--)
        {
            string method = Chance(6) ? Method("anything", "anything") : Method(Pick(Grammar.Types), Pick("anything", "anything", Pick(Grammar.Types)));
            (Chance(6) ? _late : _lines).Add(Chance(12) ? $"if note({Pick("true", "false")}) then {method}" : method);
        }
        return scope.WithCalls(Sort.Number, $"{name}(@n, @n)", $"{name}(@n, @n)", $"{name}(@n as {Pick("number", "anything")}, @n)");
    }

    private Scope DeclareClasses()
    {
        var held = Pick(_sorts);
        string given = Hole(held);
        string Literal(string form) => Fill(form, Scope.Empty, 0);
        bool mayBeUnset = Chance(3);
        _lines.AddRange(
        [
            "defprotocol marked",
            "defclass node (x, y)",
            $"  amount{Pick("", "", " is number")} := x",
            "  cargo := y",
            Literal("  origin = @c"),
            $"  link{Declaration(Sort.InstanceOrFalse)} := false",
            .. mayBeUnset ? [$"  spare{Declaration(Sort.Number)}"] : Array.Empty<string>(),
            Literal($"defclass child (x) is node(x, {given})"),
            Literal(Pick("  extra := @c", "  extra := x", "  extra := this.amount")),
            Literal($"def kept = {Pick("child(@c)", $"node(@c, {given})")}"),
        ]);
        _sorts = [.. _sorts, Sort.Instance, Sort.InstanceOrFalse];
        Scope WithSlots(Scope scope, string owner)
        {
            var slots = scope.WithPlace(Sort.Number, $"{owner}.amount").WithPlace(held, $"{owner}.cargo").WithPlace(Sort.InstanceOrFalse, $"{owner}.link");
            return mayBeUnset ? slots.WithCalls(Sort.Effect, $"({owner}.spare := @n)").WithCalls(Sort.Number, $"{owner}.spare") : slots;
        }
        var scope = Scope.Empty.With(Sort.Instance, "kept").With(Sort.Instance, "child(@c)").WithCalls(Sort.Instance, $"node(@n, {given})", "child(@n)", "(@m or @o)");

        var inside = WithSlots(scope.With(Sort.Instance, "o"), "o");
        _lines.Add(Fill("def weigh(o is node) do @n", inside, 2));
        (Chance(4) ? _late : _lines).Add(Fill("def weigh(o is child) do @n", inside.WithPlace(Sort.Number, "o.extra").WithNumbers("weigh(o as node)"), 2));
        _lines.Add(Literal("def weigh(o is false) do @c"));
        if (Chance(3))
        {
            (Chance(2) ? _late : _lines).Add($"add-protocol(${Pick("node", "child")}, $marked)");
        }
        if (_family.ExtendsLibrary)
        {
            (Chance(4) ? _late : _lines).Add(Pick("def string(o is child) \"child\"", "def (o is node) + n do o.amount := n", "def length(o is node) o.amount"));
            _lines.Add("def (a is node) < (b is node) a.amount < b.amount");
            scope = scope.WithCalls(Sort.Instance, "sort([@o, @o])[@i]").WithCalls(Sort.Effect, "note(@o + @n)", "note(length(@o))");
        }
        return WithSlots(scope, "kept").WithCalls(held, "@o.cargo").WithCalls(Sort.InstanceOrFalse, "@o.link")
            .WithCalls(Sort.Number, "weigh(@o)", "weigh(@m)", "@o.amount", "@o.origin", "total(@m, 3)", "reduce(\\+, 0, map(amount, [@o, @o]))")
            .WithCalls(Sort.Test, "(@m is marked)", "(@m is child)", "@m", "(@o eq @m)")
            .WithCalls(Sort.Effect, "(@o.amount := @n)", "(@o.link := @m)", "note(@m)", "\\amount:=(@o, @x)");
    }

    private string Name(string prefix) => $"{prefix}{++_names}";

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private string Recent(IReadOnlyList<string> choices) => choices[Math.Max(_random.Next(choices.Count), _random.Next(choices.Count))];
}
