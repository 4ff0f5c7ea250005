namespace Plot.StageTests;

// A collection of collections. An intruder is stored in an inner one that is reached in one way, and read back in others.
internal sealed partial class ProgramGenerator
{
    // The elements stand at %.
    private static readonly string[] Rows =
    [
        "[%, %]", "[%, %]", "list#(2, %)", "(for each in 1 .. 2 collect %)", "stack(%, %)", "sort([%, %])", "reverse([%, %])",
        "map(same, [%, %])", "([%] + [%])", "[%, %, %][0 .. 1]", "filter(same, [%, %])", "bottom-up(stack(%, %))",
    ];

    // The rows stand at %.
    private static readonly string[] Grids =
        ["[%, %]", "[%, %]", "list#(2, %)", "(for each in 1 .. 2 collect %)", "stack(%, %)", "[0 => %, 1 => %, -1 => %]", "map(fun(each) do %, 1 .. 2)"];

    // These make new rows, by a function of the library that is passed as a value.
    private static readonly string[] Regrids =
    [
        "map(sort, %)", "map(sort, %)", "map(reverse, %)", "map(\\+, %, %)", "map(fun(row) filter(same, row), %)", "map(sort, %, [\\<, \\>])",
        "map(map, [same, abs], %)", "map(filter, [same, same], %)", "map(list, map(first, %))", "map(list#, [2, 2], map(last, %))",
        "(for each in % collect call-it(sort, each))",
    ];

    // The optimizer can follow each of these to the row's origin. The grid stands at %, and ^ is a prefix for the functions below.
    private static readonly string[] WaysToARow =
    [
        "%[0]", "%[0]", "first(%)", "^-row(0)", "^-row(0)", "^-part(%)", "^-part(%)", "same(%[0])", "same(%)[0]", "^-box(%[0]).^-held", "[%[0]][0]",
        "(for each in % collect each)[0]", "map(same, %)[0]", "filter(same, %)[0]", "reverse(%)[-1]", "(if flip() then %[0] else %[1])",
        "values(%[0], 1)", "any?(same, %)", "reduce(fun(so-far, each) so-far or each, false, %)", "(fun() %[0])()", "^-keyed(row: %[0])", "^-rest(1, %[0])",
    ];

    private static readonly string[] LooseWaysToARow =
    [
        "(try %[0] on e is error false)", "next(stream(%))", "list(%...)[0]", "keys([%[0] => 1])[0]", "[first][0](%)", "next(sequence(%[0]), 0)",
        "sort(%, fun(a, b) false)[0]", "[1 => 2][3, default: %[0]]", "min(%[0])", "^-part(% as anything)",
    ];

    private static readonly (string Mark, string[] Lines)[] RowFunctions =
    [
        ("^-row", ["def ^-row(n) ^[n]"]), ("^-part", ["def ^-part(grid) grid[0]"]), ("^-box", ["defclass ^-box", "  ^-held"]),
        ("^-keyed", ["def ^-keyed(key: row) row"]), ("^-rest", ["def ^-rest(rest: rows) rows[1]"]),
    ];

    private Scope Aliases(Scope scope)
    {
        string grid = Name("grid"), element = Chance(6) ? Pick("\"a\"", "'c'", "true") : "@c";
        string made = Put(Pick(Grids), Put(Pick(Rows), element == "true" ? "1" : element));
        made = element == "true" ? Put(Pick(Grids), Put(Pick(Rows[..5]), "flip()")) : element == "@c" && Chance(2) ? Put(Pick(Regrids), made) : made;

        // What the library does is not certain to succeed once it has other methods, and at top level a failure ends the run.
        bool isLocal = Chance(2) || Has(Traits.Overrides);
        (isLocal ? _opening : _steps).Add(Literal($"def {grid} = {made}"));

        string store = Pick(Has(Traits.LooseStores) && Chance(2) ? LooseWaysToARow : WaysToARow);
        string[] ways = [store, Pick(WaysToARow), Pick(Chance(4) ? LooseWaysToARow : WaysToARow)];
        string Named(string text) => Put(text, grid).Replace("^", grid, StringComparison.Ordinal);
        foreach (var (mark, lines) in RowFunctions.Where(each => ways.Any(way => way.Contains(each.Mark, StringComparison.Ordinal))))
        {
            (isLocal && mark == "^-row" ? _opening : _declarations).AddRange(lines.Select(Named));
        }
        string intruder = Pick("@x", "@x", Has(Traits.Floats) ? "2.5" : "1/2", "4294967296");
        _probes.Add(Put(
            Has(Traits.LooseStores) && Chance(4) ? Pick($"map(\\\"[:=\", [%], [0], [{intruder}])", $"grow(%, {intruder})") : $"(%[0] := {intruder})", Named(store)));
        foreach (string way in ways[1..])
        {
            _probes.Add(Put(Pick("%[0]", "%[0]", "(%[0] + 1)", "(for each in % collect each)", "reduce(max, 0, %)", "first(%)", "(%[0] is integer)"), Named(way)));
        }
        _probes.Add(grid);
        return element == "@c" ? scope.WithCalls(Sort.Number, $"{grid}[@i][0]") : scope;
    }
}
