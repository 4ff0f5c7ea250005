namespace Plot.StageTests;

// Methods that get a front: for integers that prove small only at run time, and for base cases that their callers test for.
internal sealed partial class ProgramGenerator
{
    private Scope Recursion(Scope scope)
    {
        string f = Name("f");
        var lines = Chance(4) ? _opening : _declarations;
        string Step() => Pick("x", "x + 1", "x - 16", "x * x", "x * 65536", "0 - x", "x >> 1", "x + left", "x + @c", "x / 2", $"x - {Edge()}");
        string Onward() => $"{Pick(f, f, f + "-back")}(left - {Pick(1, 1, 2)}, {Step()})";
        string test = Pick("left <= 0", "left <= 0", "left < 1 or x = 0", "note(left) <= 0", "(if x is integer then left <= 0 else left < 2)");
        string result = Pick("x", "1", "x + 1", "x - left", "[x]", "note(x)", "values(x, left)", "x mod left");
        string further = Pick(Onward(), $"{Onward()} + {Onward()}", $"{f}(left - 1, {Onward()})", $"[{Onward()}]", $"1 + {Onward()}");
        lines.AddRange(Under(Literal($"def {f}(left, {Pick("x", "x", "optional: x = @c")})"), [
            .. Chance(4) ? [Pick("def twice-x = x + x", "write(left)", "def seen := x")] : Array.Empty<string>(),
            Literal($"if {test} then {result} {(Chance(3) ? "elseif x eq 1 then 0 " : "")}else {further}"),
        ]));
        lines.Add(Literal($"def {f}-back(left, x) if left <= 0 then @c else {f}(left - 1, x)"));
        string Call() => $"{f}({Put(Pick("%", "integer(\"%\")"), Pick("0", "1", "2"))}, {Unforeseen(Pick(Edge(), "2147483647", "-2147483648", "3"))})";
        _probes.AddRange([Call(), Call()]);
        return scope;
    }

    /// <summary>An integer whose bounds, or even whose class, the optimizer cannot know.</summary>
    private string Unforeseen(string number) =>
        Put(Pick("integer(\"%\")", "integer(\"%\")", "(if flip() then % else @x)", "keys([% => 0])[0]"), number);
}
