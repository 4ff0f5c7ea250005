using System.Text.RegularExpressions;

namespace Plot.StageTests;

// Expressions: choosing a form, and filling its holes.
internal sealed partial class ProgramGenerator
{
    private string Expression(Sort sort, Scope scope, int depth)
    {
        if (sort == Sort.Array)
        {
            return Expression(_sorts.Contains(Sort.Stack) && Chance(2) ? Sort.Stack : Sort.List, scope, depth);
        }
        bool isLeaf = depth <= 0 && sort != Sort.Effect || sort is not (Sort.Test or Sort.Effect) && Chance(sort == Sort.Number ? 7 : 2);
        string[] own = [.. scope.Forms.Where(form => form.Sort == sort && form.IsLeaf == isLeaf).Select(form => form.Text)];
        if (isLeaf)
        {
            return Fill(own.Length > 0 && (sort == Sort.Instance || !Chance(4)) ? Recent(own) : Pick(Grammar.Leaves[sort]), scope, 0);
        }
        return Fill(own.Length > 0 && (sort == Sort.Effect ? !Chance(4) : Chance(3)) ? Recent(own) : CommonForm(sort, scope), scope, depth - 1);
    }

    private string CommonForm(Sort sort, Scope scope)
    {
        var data = Pick(_sorts);
        return sort switch
        {
            Sort.Number or Sort.Effect when !scope.Exits.IsEmpty && Chance(4) => $"(if @b then {Recent(scope.Exits)}({Pick("@n", "@n", "@n, @n")}) else @n)",
            Sort.Number when Has(Traits.Exits) && Chance(25) => "(block exit: @v do @X)",
            Sort.Number or Sort.Effect when Has(Traits.LooseStores) && Grammar.Stores.TryGetValue(data, out string[]? stores) &&
                Chance(sort == Sort.Effect ? 2 : 12) => Pick(stores),
            Sort.Number when Grammar.Data.TryGetValue(data, out var forms) && Chance(2) => Pick(forms.Users),
            Sort.Number => Pick(Chance(4) ? Grammar.Control : Chance(8) && _numbers.Intersect(Grammar.Floats).Any() is false ? Grammar.Bitwise : Grammar.Arithmetic),
            Sort.Effect when Grammar.Effects.TryGetValue(data, out string[]? effects) => Pick(effects),
            _ when sort == Sort.Instance || Chance(6) => string.Format(
                null, Pick("(if @b then {0} else {0})", "note({0})", "(if @e then {0} else {0})", "(try {0} on e is error do {0})"), Hole(sort)),
            _ => Pick(Grammar.Data.TryGetValue(sort, out var forms) ? forms.Makers : Grammar.Others[sort]),
        };
    }

    private string Fill(string form, Scope scope, int depth)
    {
        string variable = form.Contains("@v", StringComparison.Ordinal) ? Name("x") : "";
        return Holes().Replace(form, hole => hole.Value[1] switch
        {
            'v' => variable,
            'c' => Pick(_numbers),
            'i' => Pick(Grammar.Subscripts),
            'k' => Pick(Grammar.Keys),
            'y' => Pick(Grammar.Types),
            'x' => Intruder(),
            'z' => Chance(2) ? Pick(_numbers) : Chance(2) ? Pick(Grammar.OtherData) : Intruder(),
            'X' => Expression(Sort.Number, scope.WithExit(variable), depth + 1),
            'N' or 'B' => Expression((Sort)char.ToLowerInvariant(hole.Value[1]), scope.WithNumbers(variable, variable), depth),
            char letter => Expression((Sort)letter, scope, depth),
        });
    }

    /// <summary>Fills a form with leaves that use no variable.</summary>
    private string Literal(string form) => Fill(form, Scope.Empty, 0);

    private string Intruder() => Pick(Chance(4) ? Grammar.OtherData : Has(Traits.Floats) && Chance(2) ? Grammar.Floats : Grammar.OtherRationals);

    private static string Hole(Sort sort) => $"@{(char)sort}";

    [GeneratedRegex("@[a-zA-Z]")]
    private static partial Regex Holes();
}
