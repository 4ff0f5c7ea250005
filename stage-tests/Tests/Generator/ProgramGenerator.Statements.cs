namespace Plot.StageTests;

// Functions and their bodies, as lines.
internal sealed partial class ProgramGenerator
{
    private Scope Function(Scope scope, int depth, List<string> lines)
    {
        Sort result = Chance(3) ? Pick(_sorts) : Sort.Number, given = Pick(_sorts);
        string f = Name("f"), a = Name("a"), b = Name("b"), first = Hole(given);
        var inner = scope.With(given, a).WithNumbers(b);
        Scope Define(string parameters, params string[] arguments)
        {
            lines.AddRange(Under($"def {f}({parameters})", Body(result, inner, _random.Next(depth))));
            return scope.WithCalls(result, [.. arguments.Select(list => f + list)]);
        }
        string Default() => Fill("@n", scope.With(given, a), 1);
        switch (_random.Next(8))
        {
            case 0:
                return Define($"{a}, optional: {b}{(Chance(6) ? "" : " = " + Default())}", $"({first})", $"({first}, @n)", $"([{first}]...)");
            case 1:
                return Define(
                    $"key: {a} = {Fill(first, scope, 0)}, {b} = {Default()}", "()", $"({b}: @n)", $"({b}: @n, {a}: {first})", $"([#{b}, @n]...)");
            case 2:
                inner = scope.With(given, a).WithNumbers($"length({b})", $"reduce(\\+, 0, {b})", $"(if empty?({b}) then @c else {b}[@i])");
                inner = Chance(2) ? inner.With(Sort.List, b) : inner;
                return Define($"{a}, rest: {b}{Pick("", " is number")}", $"({first})", $"({first}, @n, @n)", $"({first}, @n, @x)", $"({first}, @a...)");
            case 3:
                string promise = result == Sort.Number ? Pick("", ", result: r is number", ", result: r is rational") : "";
                return Define($"{a}, {b} is {Pick("number", "number", Pick(Grammar.Types))}{promise}", $"({first}, @n)", $"({first}, @n)");
            case 4 or 5:
                string again = Fill($"{f}(left - 1, {first}, @n)", inner, 1), last = Expression(result, inner, 2);
                lines.Add($"def {f}(left, {a}, {b}) if left <= 0 then {last} else {(result == Sort.Number && Chance(3) ? "1 + " : "")}{again}");
                return scope.WithCalls(result, $"{f}(2, {first}, @n)", $"{f}(1, {first}, @n)");
            default:
                var defined = Define($"{a}, {b}", $"({first}, @n)", $"({first}, @n)", $"(_, @n)({first})");
                return result == Sort.Number ? defined.WithCalls(Sort.Function, $"{f}({first}, _)") : defined;
        }
    }

    private List<string> Body(Sort sort, Scope scope, int depth)
    {
        var lines = new List<string>();
        for (int i = _random.Next(depth + 2); i > 0; i--)
        {
            scope = Statement(scope, depth, lines);
        }
        lines.AddRange(Compound(sort, scope, depth));
        return lines;
    }

    private Scope Statement(Scope scope, int depth, List<string> lines)
    {
        string v = Name("v"), w = Name("v");
        var sort = Pick(_sorts);
        void Add(string start, List<string> value) => lines.AddRange(value.Skip(1).Prepend(start + value[0]));
        switch (_random.Next(13))
        {
            case 0 or 1:
                Add($"def {v} = ", Compound(sort, scope, depth));
                return scope.With(sort, v);
            case 2 or 3:
                Add($"def {v}{Declaration(sort)} := ", Compound(sort, scope, depth));
                return scope.WithPlace(sort, v);
            case 4:
                string divided = $"{Pick("floor", "ceiling", "truncate", "round")}(@n, @c)";
                Add($"def {v}, {w} {Pick("=", ":=")} ", Chance(2) ? Compound(Sort.Number, scope, depth) : [Fill(Pick(divided, "values(@n, @n)"), scope, 1)]);
                return scope.WithNumbers(v, $"({w} or 5)");
            case 5:
                lines.Add(Fill($"if @b then def {v} {Pick("=", ":=")} @n", scope, 1));
                return Chance(3) ? scope.WithNumbers(v) : scope;
            case 6 when depth > 0:
                return Function(scope, depth, lines);
            case 7:
                return Container(v, sort, scope, lines);
            default:
                Add("", Chance(2) ? Compound(Sort.Number, scope, depth) : [Expression(Sort.Effect, scope, 2)]);
                return scope;
        }
    }

    /// <summary>A list, stack or dictionary whose elements are places of a sort.</summary>
    private Scope Container(string name, Sort sort, Scope scope, List<string> lines)
    {
        string form = Pick(
            "[{0}, {0}]", "list#(2, {0})", "list#(3, {0})", "(for each in 1 .. 2 collect {0})", "stack({0}, {0})",
            "[0 => {0}, 1 => {0}, -1 => {0}]", "map(fun(each) do {0}, 1 .. 2)");
        lines.Add($"def {name} = {Fill(string.Format(null, form, Hole(sort)), scope, 0)}");
        if (form.StartsWith("stack", StringComparison.Ordinal))
        {
            scope = scope.WithCalls(Sort.Effect, $"(if length({name}) < 8 then push({name}, {Pick(Hole(sort), "@x")}))");
        }
        return scope.WithPlace(sort, $"{name}[@i]").WithCalls(sort, $"reverse({name})[@i]", $"(for each in {name} collect each)[@i]");
    }

    private List<string> Compound(Sort sort, Scope scope, int depth)
    {
        string v = Name("v"), w = Name("v"), hole = Hole(sort);
        List<string> Inner(Scope inner) => Body(sort, inner, depth - 1);
        List<string> Loop(string head, Scope inner, params string[] before) =>
            Under("block", [.. before, .. Under(head, Body(Sort.Effect, inner, depth - 1)), Expression(sort, scope, 1)]);
        return (depth <= 0 ? -1 : _random.Next(16)) switch
        {
            0 or 1 when Has(Traits.Exits) && sort == Sort.Number => Under($"block exit: {v}", Inner(scope.WithExit(v))),
            2 => [.. Under("block", Inner(scope)), .. Under("cleanup:", Body(Sort.Effect, scope, depth - 1))],
            3 => [.. Under("try", Inner(scope)), .. Under($"on e is {Pick("error", "error", "no-method-error")}", Inner(scope))],
            4 => [.. Under(Fill("if @b", scope, 2), Under("block", Inner(scope))), .. Under("else", Under("block", Inner(scope)))],
            5 => Loop($"for {v} from 0 below 3, {w} = {Fill("@n", scope, 1)} then {Fill("@n", scope.WithNumbers(v, w), 1)}", scope.WithNumbers(v, w)),
            6 => Loop($"while ({v} := {v} + 1) < 3", scope.WithNumbers(v), $"def {v} := 0"),
            7 => Loop(Fill($"for {w} in @a, round from 0 below 3", scope, 1), scope.WithNumbers(w)),
            8 => Under("block", [Fill($"result: {hole}", scope, 2), .. Body(Sort.Effect, scope, depth - 1)]),
            9 => Under(Fill("case @n", scope, 1), [Fill($"0, 1 => {hole}", scope, 1), Fill($"@c => {hole}", scope, 1), Fill($"default: {hole}", scope, 2)]),
            _ => [Expression(sort, scope, Pick(1, 2, 2, 3))],
        };
    }

    private string Declaration(Sort sort) => !Chance(3) ? "" : sort switch
    {
        Sort.Number => Pick(" is number", " is number", _numbers == Grammar.Floats ? " is float" : " is integer"),
        Sort.List => Pick(" is list", " is array"),
        Sort.Text => " is string",
        Sort.InstanceOrFalse => " is node or false",
        _ => "",
    };

    private static List<string> Under(string heading, List<string> lines) => [heading, .. lines.Select(line => "  " + line)];
}
