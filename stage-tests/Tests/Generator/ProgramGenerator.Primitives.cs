namespace Plot.StageTests;

// Methods whose bodies are C#, with parameters and results of each type that is converted.
internal sealed partial class ProgramGenerator
{
    private const string Builder = "host(\"System.Text.StringBuilder\")";

    // For each type: an argument, and C# that makes a long of a parameter at %.
    private static readonly (string Type, string Argument, string AsLong)[] PrimitiveParameters =
    [
        ("integer", "@n", "%"), ("integer", "note(@c)", "%"), ("integer", "(1 << 70)", "%"), ("float", "float(@c)", "(% < 1 ? 3L : 4L)"),
        ("string", "@t", "(long)%.Length"), ("boolean", "flip()", "(% ? 1L : 0L)"),
    ];

    // For each type, C# that makes one of a long at %.
    private static readonly (string Type, string FromLong)[] PrimitiveResults =
    [
        (" is integer", "%"), (" is integer", "checked(% * 4)"), (" is integer", "12 / (%)"), (" is integer", "% // a remark"), (" is float", "(%) / 2.0"),
        (" is boolean", "% > 2"), (" is string", "(%).ToString()"), ("", "Math.Sign(%)"), (" is anything", "Value.Of(%)"),
        ($" is {Builder}", "new System.Text.StringBuilder().Append(%)"),
    ];

    private Scope Primitives(Scope scope)
    {
        var (lines, _) = Home(scope, Chance(5));
        string f = Name("f");
        var parameters = Enumerable.Range(0, Pick(0, 1, 1, 2, 2, Around(4))).Select(_ => Pick(PrimitiveParameters)).ToList();
        if (Has(Traits.ValuePrimitives) && Chance(2))
        {
            parameters.Add(Pick(("anything", "@z", "(%.IsTrue ? 1L : 0L)"), ("list", "@l", "(long)%.Vector.Count")));
        }
        var (result, fromLong) = Pick(PrimitiveResults);
        string sum = string.Join(" + ", parameters.Select((each, i) => Put(each.AsLong, $"a{i}")).DefaultIfEmpty("7L"));
        lines.Add($"defprimitive {f}({Commas(parameters.Count, i => $"a{i} is {parameters[i].Type}")}){result} \"{Put(fromLong, sum)}\"");
        if (Chance(3))
        {
            lines.Add($"def {f}({Commas(parameters.Count + Pick(0, 0, 1), i => $"a{i}")}) #other");
        }
        string Arguments() => Commas(parameters.Count, i => Chance(8) ? "@z" : parameters[i].Argument);
        string call = $"{f}({Arguments()})";
        if (result.Contains(Builder, StringComparison.Ordinal))
        {
            lines.Add($"defprimitive {f}-size(b is {Builder}) is integer \"b.Length\"");
            _probes.Add($"{f}-size({call})");
        }
        Probe(3, call, $"({call} + 1)", $"same({f})({Arguments()})", $"[{f}][0]({Arguments()})", $"(if {call} then 1 else 2)");
        return result == " is integer" ? scope.WithCalls(Sort.Number, call) : scope;
    }
}
