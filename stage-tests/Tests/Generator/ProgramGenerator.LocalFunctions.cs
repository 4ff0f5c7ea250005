namespace Plot.StageTests;

// A group of functions that call any of the group, earlier or later, by any way. Each call counts `left` down.
internal sealed partial class ProgramGenerator
{
    // The callee stands at %, and its arguments at ^.
    private static readonly string[] WaysToCall =
    [
        "%(^)", "%(^)", "%(^)", "(@n + %(^))", "(fun() %(^))()", "call-it(fun(y) %(^), @c)", "map(fun(y) %(^), [@c])[0]",
        "reduce(fun(so-far, y) so-far + %(^), 0, 1 .. 2)", "(try %(^) on e is error do @n)", "(try error(@c) on e is error %(^))",
        "(block %(^) cleanup: note(left))", "(for y from 0 below 2 collect %(^))[-1]", "(for y from 0 below 2 collect fun() %(^))[0]()",
        "same(%)(^)", "[%][0](^)", "%([^]...)", "(if flip() then % else fun(a, b) b)(^)", "values(%(^), left)", "(block exit: out out(%(^)))",
    ];

    private Scope LocalFunctions(Scope scope)
    {
        var (lines, inner) = Home(scope, !Chance(6));
        string[] group = [.. Enumerable.Range(0, Pick(1, 2, 2, 3, 3)).Select(_ => Name("f"))];
        if (lines == _opening && Chance(2))
        {
            string shared = Name("v");
            lines.Add(Literal($"def {shared} := @c"));
            inner = inner.WithPlace(Sort.Number, shared);
        }
        string Call(string callee) => Put(
            Has(Traits.Exits) && Chance(8) ? "(block exit: out call-it(fun(y) out(%(^)), @c))" : Pick(WaysToCall), callee)
            .Replace("^", $"left - 1, {Pick("x", "@n", "x + 1", "@z")}", StringComparison.Ordinal);
        foreach (string f in group)
        {
            string parameters = Chance(4) ? Pick("left is integer, x", "left, optional: x = @c", "left, x, rest: more", "left, x, key: k") : "left, x";
            string onward = Chance(2) ? Call(Pick(group)) : $"if flip() then {Call(f)} else {Call(Pick(group))}";
            lines.Add(Fill($"def {f}({parameters}) if left <= 0 then {Pick("x", "@n")} else {onward}", inner.WithNumbers("x", "left"), 0));
            if (Chance(10))
            {
                lines.Add(Fill($"def {f}(left is {Pick("0 .. 0", "1 .. 1")}, x is number) do @n", inner.WithNumbers("x"), 1));
            }
            if (lines == _opening && Chance(8))
            {
                // This may come to a function that has no value yet.
                lines.Add(Literal($"attempt(fun() note({Pick(group)}(1, @c)))"));
            }
        }

        // A function with one caller outside it may become a loop there.
        string entry = Pick(group[0], Pick(group));
        if (Chance(2))
        {
            _opening.Add(Literal($"note({entry}({Pick(2, 3)}, @c))"));
            return scope;
        }
        Probe(Pick(1, 2), $"{entry}(3, @n)", $"map({entry}(2, _), [@c, @x])", $"map({Pick(group)}, [1, 2], [@c, @c])", $"(same({entry}) eq {entry})");
        return scope.WithCalls(Sort.Number, $"{entry}(2, @n)");
    }
}
