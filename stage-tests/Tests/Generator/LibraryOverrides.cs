namespace Plot.StageTests;

/// <summary>
/// Methods of library functions for the library's own classes. The library then calls them too, so they change what its other
/// functions return. A family has a few, which the harness of a batch defines once.
/// </summary>
internal static class LibraryOverrides
{
    // Each has a method head, and then forms that come to it. None takes a call that the evaluator itself makes.
    private static readonly string[][] Table =
    [
        ["map(f is function, s is string)", "map(code, @t)", "split(@t, \"\")"], ["map(f is function, s is dictionary)", "map(@f, @d)"],
        ["filter(f is function, s is range)", "filter(@f, 1 .. 3)"], ["reduce(f is function, start, s is dictionary)", "reduce(max, 0, @d)"],
        ["sort(s is range)", "sort(1 .. 3)", "map(sort, [1 .. 2])"], ["reverse(s is range)", "reverse(1 .. 3)"],
        ["first(s is range)", "first(1 .. 3)", "last(1 .. 1)"], ["first(s is dictionary)", "last(@d)"], ["last(s is string)", "last(@t)"],
        ["position(x, s is dictionary)", "member?(@c, @d)"], ["join(s is range, separator)", "join(1 .. 3, \"\")"],
        ["length(n is number)", "length(@n)", "length(if flip() then @n else @l)"], ["keys(s is list)", "keys(@l)"], ["contains?(s is list, x)", "contains?(@l, 1)"],
        ["list#(size is string, fill)", "list#(if flip() then 2 else @t, @c)"], ["stack(x is ratio)", "stack(1/2)", "stack(@n)"],
        ["list(x is ratio, y)", "list(1/2, @n)", "[1/2, @n]"], ["values(x is ratio, y)", "values(1/2, @n)", "floor(1/2)"],
        ["abs(x is ratio)", "abs(-1/2)", "round(7/2, 3)"], ["floor(x is ratio, d is integer)", "floor(1/2, 2)", "truncate(7/2, 2)", "round(7/2)", "(7/2 mod 2)"],
        ["ceiling(x is ratio, d is integer)", "truncate(-7/2, 2)"], ["round(x is float)", "round(float(@n))"], ["sqrt(x is ratio)", "sqrt(1/4)", "sqrt(@n)"],
        ["min(a is ratio, b is integer)", "min(1/2, 3)", "min(1/2, 3, @n)"], ["max(a is integer, b is ratio)", "max(1, 1/2)", "reduce(max, 0, [1/2])"],
        ["expt(a is ratio, b is integer)", "expt(1/2, 2)"], ["gcd(a is ratio, b)", "gcd(1/2, @n)"], ["integer(x is ratio)", "integer(7/2)"],
        ["float(c is character)", "float('c')", "float(@z)"], ["(a is string) + (b is number)", "(@t + @n)", "(@t + float(@c))"],
        ["(a is list) * (b is number)", "(@l * @n)", "(@l * float(@c))"], ["(a is string) / (b is integer)", "(@t / 2)"],
        ["(a is list) < (b is list)", "(@l < @l)", "(@l >= @l)", "max(@l, @l)"], ["(a is character) .. (b is character)", "('a' .. 'c')"],
        ["(s is list)[k is string]", "@l[@t]"], ["(s is range)[n is integer]", "(1 .. 3)[@i]"], ["split(s is list, separator)", "split(@l, 1)"],
        ["show(x is ratio)", "show(1/2)"], ["string(a is ratio, b is ratio)", "string(1/2, 1/3)"], ["error(x is ratio)", "error(1/2)"],
        ["signal(e is key-error)", "@d[#absent]", "signal(key-error(1))"], ["signal(e is type-error)", "(same(@t) as integer)", "integer(\"text\")"],
    ];

    private static readonly string[] Results = ["7", "\"other\"", "[\"other\"]", "false", "2.5", "values(7, 8)", "stack(2.5)"];

    public static IEnumerable<string> For(Family family)
    {
        var random = Chooser.For(family.Number, 2);
        return Chosen(family).Select(entry => $"def {entry[0]} do {Results[random.Next(Results.Length)]}");
    }

    public static IEnumerable<string> CallsFor(Family family) => Chosen(family).SelectMany(entry => entry[1..]);

    private static string[][] Chosen(Family family) => family.Has(Traits.Overrides) ? family.Share(Table, 4) : [];
}
