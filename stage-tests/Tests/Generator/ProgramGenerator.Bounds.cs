namespace Plot.StageTests;

// Integers whose bounds the optimizer can infer, from counters, masks and comparisons, taken to where 32 and 64 bits end.
internal sealed partial class ProgramGenerator
{
    private static readonly int[] Stops = [0, 1, 4, 16, 31, 32, 40, 60, 62, 63, 63];

    private Scope Bounds(Scope scope)
    {
        string f = Name("f");
        List<string> known = ["n"], body = [];
        string Known() => Recent(known);
        string Operand() => Pick(Known(), Edge(), Pick(Grammar.SmallIntegers));
        string Comparison() => $"{Known()} {Pick("<", "<=", ">", ">=", "=", "~=")} {Operand()}";
        string Test() => Pick(
            Comparison(), Comparison(), $"{Comparison()} {Pick("and", "or")} {Comparison()}", $"not {Comparison()}",
            $"{Known()} is {Pick("0 .. 9", "8 bits", "59 bits", "64 bits", "integer-above(2)", "integer-below(0)")}");
        string Operation() => Pick(
            $"({Known()} {Pick("+", "-", "*", "&", "|")} {Operand()})", $"({Operand()} {Pick("+", "-", "*")} {Known()})", $"({Known()} mod {Operand()})",
            $"({Known()} {Pick("<<", ">>")} {Pick("1", "31", "62", "63", "64", $"({Known()} & 63)")})", $"{Pick("min", "max", "floor")}({Known()}, {Operand()})",
            $"{Pick("abs", "- ", "~ ")}({Known()})", $"({Known()} / {Pick(1, 2, 16)} * 16)", Masked(), Masked(),
            $"{Pick("floor", "floor", "truncate", "integer")}({Known()} / {Operand()})");
        string Masked()
        {
            var modulus = Int128.One << Pick(1, 32, 48, 62, 63, 64, 64);
            string wide = $"({Known()} {Pick("*", "*", "+", "-")} {Operand()} {Pick("+", "-", "*", "|", "&")} {Pick(Operand(), $"({Known()} << 13)")})";
            return $"({wide} {Pick($"& {modulus - 1}", $"mod {modulus}", $"& {Known()}")})";
        }

        body.Add(Pick("def sum := 0", $"def sum := {Edge()}"));
        var inside = new List<string>();
        for (int i = _random.Next(1, 4); i > 0; i--)
        {
            string v = Name("v");
            inside.Add($"def {v} = {(Chance(2) ? $"if {Test()} then {Operation()} else {Operation()}" : Operation())}");
            known.Add(v);
        }
        inside.Add(Put(Pick("%", $"if {Test()} then %"), $"sum := sum {Pick("+", "-")} {Pick("1", "16", "17", Known())}"));
        inside.Add($"collect {Known()}");
        string start = Pick(Edge(), Edge(), "0", "x");
        body.AddRange(Under("def made = for " + Pick(
            $"n from {start} by {Pick("1", "-1", "16", "17", "-16", Edge())}, round from 0 below 3", $"n in {start} .. {start} + 2",
            $"n in [{Edge()}, {Edge()}, x]", $"n = {start} then {Pick("n + n", "n * 3", "n - 1", "0 - n")}, round from 0 below 3",
            $"n from 0 below length(list#(3, x))", $"n in x .. {Edge()}, round from 0 below 3"), inside));
        body.Add(Pick("[sum, made]", $"[sum, made, made[-1] {Pick("+", "*")} {Edge()}]", $"[sum, made[0] := {Edge()}, made]"));
        _declarations.AddRange(Under($"def {f}(x)", body));
        Probe(2, $"{f}({Edge()})", $"{f}({Edge()})", $"{f}({Unforeseen(Edge())})", $"{f}(@n)");
        if (Chance(4))
        {
            PackedList();
        }
        if (Chance(6))
        {
            SteppedRange();
        }
        return scope;
    }

    // A list of known origin stores its elements in the narrowest way that holds all that it is ever given.
    private void PackedList()
    {
        string list = Name("v");
        string Element() => Pick("0", "@c", Edge(), "p", "flip()");
        string first = Element();
        _opening.Add(Literal($"def {list} = {Put(Pick("list#(2, %)", "for n from 0 below 2 collect %"), first)}"));
        Probe(1, $"({list}[@i] := {first})", $"({list}[@i] := {Element()})", $"({list}[0] := {list}[1] {Pick("+", "*")} {Edge()})");
        Probe(2, list, $"{list}[@i]", $"(for each in {list} collect each)", $"({list} + {list})", $"sort({list})");
    }

    // A range that is only stepped through is never made.
    private void SteppedRange()
    {
        string range = Name("v");
        _opening.Add($"def {range} = {Pick("1", Edge())} .. {Pick("3", Edge(), "p")}");
        Probe(2, $"start-iteration({range})", $"end?({range}, @z)", $"next({range}, @n)", $"advance({range}, {Edge()})");
    }

    private string Edge()
    {
        var magnitude = (Int128.One << Pick(Stops)) + Pick(-2, -1, -1, 0, 0, 1);
        return $"{(Chance(3) ? -magnitude : magnitude)}";
    }
}
