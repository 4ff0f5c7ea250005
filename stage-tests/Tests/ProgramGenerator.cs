using System.Collections.Immutable;

namespace Plot.StageTests;

/// <summary>
/// Makes valid programs from a seed. A program is a row of independent snippets, each with its own classes, methods
/// and globals, which print what they compute and the errors that they meet. Every one ends: loops count, and a
/// function calls only earlier ones or counts down.
/// </summary>
internal sealed class ProgramGenerator(int seed)
{
    private const string Prelude = """
        def note(x)
          write(show(x), " ")
          x
        def tame(x) if x is rational and abs(numerator(x)) + denominator(x) > 1 << 200 then 1 else x
        def call-it(f, x) f(x)
        defmacro twice ?e =>
          `block
             def v = ?e
             v + v`
        defmacro unless ?test then ?e => `if not ?test then ?e else 0`

        """;

    private static readonly string[] Integers =
    [
        "0", "1", "-1", "2", "3", "7", "16", "-16", "100", "1099511627775", "4294967296", "3037000500", "4611686018427387904",
        "9223372036854775807", "9223372036854775806", "-9223372036854775808", "-9223372036854775807", "9223372036854775808",
        "9007199254740993",
    ];

    private static readonly string[] OtherNumbers = ["0.5", "-0.0", "2.0", "1e308", "9007199254740992.0", "9223372036854775808.0", "1/3", "-7/2"];
    private static readonly string[] OtherData = ["false", "true", "\"text\"", "'c'", "#red", "[]", "#[1, 2]"];
    private static readonly string[] Types = ["integer", "float", "number", "rational", "ratio", "anything", "integer or false", "0 .. 9", "boolean"];

    private readonly Random _random = new(seed);
    private int _names;

    /// <summary>What code may use. A call is a format with a <c>@</c> for each argument.</summary>
    private sealed record Scope(
        ImmutableList<string> Values, ImmutableList<string> Places, ImmutableList<string> Calls, ImmutableList<string> Exits)
    {
        public Scope With(params string[] names) => this with { Values = Values.AddRange(names) };
        public Scope WithPlace(string place) => With(place) with { Places = Places.Add(place) };
        public Scope WithCalls(params string[] calls) => this with { Calls = Calls.AddRange(calls) };
        public Scope WithExit(string exit) => this with { Exits = Exits.Add(exit) };
    }

    /// <summary>Some programs end in an error, and some can <c>eval</c>, which takes away what the optimizer knows.</summary>
    public string Program(int snippets) =>
        (seed % 4 == 3 ? "import: compiler(eval)\neval(`1`)\n" : "") + Prelude
        + string.Concat(Enumerable.Range(0, snippets).Select(Snippet))
        + $"print({Expression(new([], [], [], []), 3)} / {Pick("0", "1")})\n";

    private string Snippet(int number)
    {
        var scope = new Scope([], [], [], []);
        var lines = new List<string> { $"; snippet {number}" };
        var late = new List<string>();
        for (int i = _random.Next(4); i > 0; i--)
        {
            scope = Declare(scope, lines, late);
        }
        string main = Name("main"), parameter = Name("p");
        lines.AddRange(Under($"def {main}({parameter})", Body(scope.With(parameter), 2)));
        foreach (string between in late.Prepend(""))
        {
            lines.Add(between);
            lines.Add($"try print(\"<{number}> \", {main}({Literal()})) on e is error print(\"<{number}> ! \", e.class, \" \", e.message)");
        }
        return string.Join('\n', lines) + "\n";
    }

    private Scope Declare(Scope scope, List<string> lines, List<string> late)
    {
        string name = Name("g");
        switch (_random.Next(6))
        {
            case 0:
                lines.Add($"def {name} := {Literal()}");
                return scope.WithPlace(name);
            case 1:
                lines.Add(Chance(4) ? $"if note({Pick("true", "true", "false")}) then def {name} = {Literal()}" : $"def {name} = {Literal()}");
                return scope.With(name);
            case 2:
                return DeclareClasses(name, scope, lines, late);
            case 3:
                string Method(string a, string b) => $"def {name}(a is {a}, b is {b}) do {Expression(scope.With("a", "b"), 2)}";
                lines.Add(Method("anything", "anything"));
                for (int i = _random.Next(5); i > 0; i--)
                {
                    string method = Chance(3) ? Method("anything", "anything") : Method(Pick(Types), Pick("anything", Pick(Types)));
                    (Chance(6) ? late : lines).Add(Chance(10) ? $"if note({Pick("true", "false")}) then {method}" : method);
                }
                return scope.WithCalls($"{name}(@, @)");
            default:
                return Function(scope, 2, lines);
        }
    }

    private Scope DeclareClasses(string name, Scope scope, List<string> lines, List<string> late)
    {
        string slot = Name("s"), other = Name("s"), method = Name("m"), child = Name("c"), kept = Name("k"), protocol = Name("q");
        lines.AddRange(
        [
            $"defprotocol {protocol}",
            $"defclass {name} (x, y)", $"  {slot}{Pick("", "", " is number")} := x", $"  {other} {Pick("=", ":=")} y",
            $"defclass {child} (x) is {name}(x, {Literal()})",
            $"def {kept} = {Pick($"{child}({Number()})", $"{name}({Number()}, {Literal()})")}",
            $"def {method}(o is {name}) do {Expression(scope.WithPlace($"o.{slot}").With($"o.{other}"), 2)}",
        ]);
        (Chance(3) ? late : lines).Add($"def {method}(o is {child}) do {Expression(scope.With($"o.{slot}", $"{method}(o as {name})"), 2)}");
        (Chance(2) ? late : lines).Add($"add-protocol(${Pick(name, child)}, ${protocol})");
        return scope.WithPlace($"{kept}.{slot}").WithCalls(
            $"{method}({name}(@, @))", $"{method}(if @ = 1 then {kept} else {child}(@))", $"{name}(@, @).{other}",
            $"(if {kept} is {protocol} then @ else @)");
    }

    private Scope Function(Scope scope, int depth, List<string> lines)
    {
        string f = Name("f"), a = Name("a"), b = Name("b");
        var inner = scope.With(a, b);
        void Define(string parameters) => lines.AddRange(Under($"def {f}({parameters})", Body(inner, depth - 1)));
        switch (_random.Next(8))
        {
            case 0:
                Define($"{a}, optional: {b}{(Chance(4) ? "" : " = " + Expression(scope.With(a), 1))}");
                return scope.WithCalls($"{f}(@)", $"{f}(@, @)", $"call-it({f}, @)");
            case 1:
                Define($"key: {a} = {Literal()}, {b} = {Expression(scope.With(a), 1)}");
                return scope.WithCalls($"{f}()", $"{f}({b}: @)", $"{f}({b}: @, {a}: @)");
            case 2:
                inner = scope.With(a, $"length({b})", $"reduce(\\+, 0, {b})");
                Define($"{a}, rest: {b}{Pick("", " is number")}");
                return scope.WithCalls($"{f}(@)", $"{f}(@, @, @)", $"{f}([@, @]...)");
            case 3:
                Define($"{a} is {Pick("number", Pick(Types))}, {b}{Pick("", ", result: r is number")}");
                return scope.WithCalls($"{f}(@, @)");
            case 4 or 5:
                string n = Name("n"), again = $"{f}({n} - 1, {Expression(inner, 1)}, {Pick(a, Expression(inner, 1))})";
                lines.Add($"def {f}({n}, {a}, {b}) if {n} <= 0 then {Expression(inner, 2)} else {Pick(again, again, "1 + " + again)}");
                return scope.WithCalls($"{f}(2, @, @)");
            default:
                Define($"{a}, {b}");
                return scope.WithCalls($"{f}(@, @)", $"{f}(@, @)", $"{f}(_, @)(@)");
        }
    }

    private List<string> Body(Scope scope, int depth)
    {
        var lines = new List<string>();
        for (int i = _random.Next(depth + 3); i > 0; i--)
        {
            scope = Statement(scope, depth, lines);
        }
        lines.AddRange(Compound(scope, depth));
        return lines;
    }

    private Scope Statement(Scope scope, int depth, List<string> lines)
    {
        string v = Name("v"), w = Name("v");
        void Add(string start)
        {
            var value = Compound(scope, depth);
            lines.AddRange(value.Skip(1).Prepend(start + value[0]));
        }
        switch (_random.Next(10))
        {
            case 0 or 1:
                Add($"def {v} = ");
                return scope.With(v);
            case 2 or 3:
                Add($"def {v}{Pick("", "", "", " is number")} := ");
                return scope.WithPlace(v);
            case 4:
                Add($"def {v}, {w} = ");
                return scope.With(v, $"({w} or 5)");
            case 5:
                lines.Add($"if {Test(scope, 1)} then def {v} {Pick("=", ":=")} {Expression(scope, 1)}");
                return Chance(2) ? scope.With(v) : scope;
            case 6 or 7 when depth > 0:
                return Function(scope, depth, lines);
            default:
                Add("");
                return scope;
        }
    }

    private List<string> Compound(Scope scope, int depth)
    {
        string v = Name("v"), w = Name("v");
        List<string> Inner(Scope inner) => Body(inner, depth - 1);
        return (depth <= 0 ? -1 : _random.Next(14)) switch
        {
            0 => Under($"block exit: {v}", Inner(scope.WithExit(v))),
            1 => [.. Under("block", Inner(scope)), .. Under("cleanup:", Inner(scope))],
            2 => [.. Under("try", Inner(scope)), .. Under($"on e is {Pick("error", "error", "type-error")}", Inner(scope))],
            3 => [.. Under($"if {Test(scope, 2)}", Under("block", Inner(scope))), .. Under("else", Under("block", Inner(scope)))],
            4 => Under($"for {v} from 0 below 3, {w} = {Expression(scope, 1)} then {Expression(scope.With(v, w), 1)}", Inner(scope.With(v, w))),
            5 => Under("block", [$"def {v} := 0", .. Under($"while ({v} := {v} + 1) < 3", Inner(scope.With(v))), v]),
            6 => Under("block", [$"result: {Expression(scope, 2)}", .. Inner(scope)]),
            7 => Under($"case {Expression(scope, 1)}", [$"0, 1 => {Expression(scope, 2)}", $"2.0 => {Expression(scope, 1)}", $"default: {Expression(scope, 2)}"]),
            _ => [Expression(scope, 3)],
        };
    }

    private string Expression(Scope scope, int depth)
    {
        if (depth <= 0 || Chance(8))
        {
            return scope.Values.IsEmpty || Chance(3) ? Literal() : Recent(scope.Values);
        }
        string v = Name("x"), edge = Pick(Integers);
        string In(Scope inner) => Expression(inner, depth - 1);
        string E() => In(scope);
        string T() => Test(scope, depth - 1);
        return _random.Next(36) switch
        {
            0 => $"({E()} * {Number()})",
            1 => $"tame({E()} {Pick("*", "*", "/", "mod")} {E()})",
            2 => Pick($"({E()} {Pick("<<", ">>")} {Pick("0", "1", "62", "63", "64", "-1")})", $"({E()} {Pick("&", "|")} {edge})", $"(- {E()})", $"abs({E()})"),
            3 => $"{Pick("floor", "floor", "ceiling", "truncate", "round", "min", "max")}({E()}, {Number()})",
            4 or 5 => $"(if {T()} then {E()} else {E()})",
            6 => Pick($"({T()} and {E()} or {E()})", $"({E()} {Pick("and", "or")} {E()})"),
            7 or 8 => $"note({E()})",
            9 or 10 or 11 when !scope.Places.IsEmpty => $"({Recent(scope.Places)} := {E()})",
            >= 12 and <= 17 when !scope.Calls.IsEmpty => Recent(scope.Calls).Split('@').Aggregate((before, after) => before + E() + after),
            18 or 19 or 20 when !scope.Exits.IsEmpty => $"(if {T()} then {Recent(scope.Exits)}({Pick(E(), E(), $"{E()}, {E()}")}) else {E()})",
            21 or 22 => $"(block exit: {v} do {In(scope.WithExit(v))})",
            23 => $"(try {E()} on e is error do {E()})",
            24 => $"(block {E()} cleanup: {E()})",
            25 => $"values({E()}, {E()})",
            26 => $"call-it(fun({v}) do {In(scope.With(v))}, {E()})",
            27 => $"reduce(\\+, 0, map(fun({v}) do {In(scope.With(v))}, [{E()}, {E()}]))",
            28 => $"note(for {v} {Pick($"in [{E()}, {E()}]", $"from {edge} to {edge} + 2", $"in {edge} - 1 .. {edge} + 1")} collect {In(scope.With(v))})[-1]",
            29 => $"(for {v} from 0 below 2 collect fun() do {In(scope.With(v))})[0]()",
            30 => Pick($"(twice {E()})", $"(unless {T()} then {E()})"),
            31 when Chance(3) => Pick($"(if {T()} then error({E()}) else {E()})", $"({E()} as {Pick(Types)})", $"error({E()})", "values()"),
            _ => $"({E()} {Pick("+", "-")} {E()})",
        };
    }

    private string Test(Scope scope, int depth) => _random.Next(depth <= 0 ? 5 : 8) switch
    {
        0 => $"({Expression(scope, depth - 1)} is {Pick(Types)})",
        1 => Expression(scope, depth),
        5 => $"(not {Test(scope, depth - 1)})",
        6 or 7 => $"({Test(scope, depth - 1)} {Pick("and", "or")} {Test(scope, depth - 1)})",
        _ => $"({Expression(scope, depth)} {Pick("<", "<=", ">", ">=", "=", "~=")} {Expression(scope, depth)})",
    };

    private static List<string> Under(string heading, List<string> lines) => [heading, .. lines.Select(line => "  " + line)];

    private string Literal() => Chance(40) ? Pick(OtherData) : Number();

    private string Number() => Pick(Chance(6) ? OtherNumbers : Integers);

    private string Name(string prefix) => $"{prefix}{++_names}";

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    private string Pick(params string[] choices) => choices[_random.Next(choices.Length)];

    private string Recent(ImmutableList<string> choices) => choices[Math.Max(_random.Next(choices.Count), _random.Next(choices.Count))];
}
