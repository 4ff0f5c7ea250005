namespace Plot.StageTests;

// Methods of one function with required, optional, rest and key parameters, which compete for the same calls.
internal sealed partial class ProgramGenerator
{
    private static readonly (string Type, string[] Members)[] ParameterTypes =
    [
        ("number", ["1", "@c", "1/2"]), ("integer", ["3", "9223372036854775808"]), ("0 .. 9", ["0", "9", "10"]), ("string", ["\"text\""]),
        ("list", ["[1]"]), ("sequence", ["\"text\"", "[1]", "(1 .. 2)"]), ("integer or false", ["2", "false"]), ("name", ["#k", "#j"]),
        ("boolean", ["flip()"]), ("function", ["abs"]), ("rational", ["1/2", "4"]), ("character or number", ["'c'", "@c"]),
    ];

    private Scope Signatures(Scope scope)
    {
        var (lines, _) = Home(scope, Chance(5));
        string f = Name("f");
        int arity = Pick(1, 2, 2, 2, 3, Around(4));
        bool takesKeys = Chance(4);
        var types = Some(2, ParameterTypes);
        string Type() => Chance(2) ? "" : $" is {Pick(types).Type}";
        string Member() => Pick((Chance(5) ? types[1] : types[0]).Members);
        string Argument() => Chance(5) ? $"(if flip() then {Member()} else {Member()})" : Member();

        for (int method = Pick(2, 2, 3, 4); method > 0; method--)
        {
            // Shapes 0 and 1 have only required parameters, 2 has optional ones, and 3 and 4 a rest parameter.
            int shape = method == 2 ? Pick(2, 3, 4) : _random.Next(method == 1 ? 3 : 5), required = shape < 2 ? arity : _random.Next(arity + 1);
            int optional = shape == 2 || shape > 2 && Chance(4) ? Math.Max(arity - required, 1) : 0;
            List<string> parameters = [.. Enumerable.Range(0, required).Select(i => $"a{i}{(Chance(4) ? $" is {Pick(types).Type}" : "")}")];
            parameters.AddRange(Enumerable.Range(0, optional).Select(i => $"{(i == 0 ? "optional: " : "")}b{i}{Type()}{Pick("", " = " + Member())}"));
            List<string> shown = [$"{method}", .. Enumerable.Range(0, required).Select(i => $"a{i}").TakeLast(1), .. optional > 0 ? ["b0"] : Array.Empty<string>()];
            if (takesKeys && shape != 0 && !Chance(4))
            {
                string[] keys = Some(Pick(1, 2, 2), "k", "j");
                parameters.Add("key: " + string.Join(", ", keys.Select(key => key + Type() + Pick("", " = " + Member()))));
                shown.AddRange(keys);
            }
            else if (shape > 2)
            {
                parameters.Add($"rest: more{Pick(Type(), $" is {types[0].Type}")}");
                shown.Add("more");
            }
            string value = Chance(3) ? $"{method}" : $"[{string.Join(", ", shown)}]";
            (lines == _declarations && method == 1 && Chance(10) ? _late : lines).Add(Literal($"def {f}({string.Join(", ", parameters)}) do {value}"));
        }

        if (arity == 2 && Chance(4))
        {
            // The third of these breaks the tie between the first two.
            string a = $" is {Pick(types).Type}", b = $" is {Pick(types).Type}";
            lines.AddRange([$"def {f}(a{a}, b) #left", $"def {f}(a, b{b}) #right", $"def {f}(a{a}, b{Pick(b, b, b, Type())}) #both"]);
        }

        for (int i = 0; i < 3; i++)
        {
            List<string> arguments = [.. Enumerable.Range(0, Chance(4) ? _random.Next(arity + 3) : arity).Select(_ => Argument())];
            if (arguments.Count > 0 && Chance(10))
            {
                arguments[0] += $" as {Pick("anything", types[0].Type)}";
            }
            if (takesKeys)
            {
                arguments.AddRange(Enumerable.Range(0, _random.Next(3)).Select(_ => $"{Pick("k:", "k:", "j:", "j:", "other:", "same(#k),")} {Argument()}"));
            }
            _probes.Add(Put(Chance(4) ? Pick($"{f}([%]...)", $"same({f})(%)", $"[{f}][0](%)") : $"{f}(%)", string.Join(", ", arguments)));
        }
        return scope;
    }
}
