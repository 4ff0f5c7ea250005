namespace Plot.StageTests;

// Calls that compiled code makes in a shorter way, with operands on both sides of what that way needs.
internal sealed partial class ProgramGenerator
{
    private static readonly string[] Comparands = ["#red", "#blue", "'c'", "'d'", "true", "false", "99", "1", "2/2", "\"c\"", "\"red\"", "[]", "keyword(\"red\")"];

    private Scope Shortcuts(Scope scope)
    {
        Pick<Action<string>>(Formula, Formula, Formula, Spreads, Spreads, Comparisons, ListsOfManySizes, Streams)(Name("f"));
        return scope;
    }

    // One guard covers a formula of integers whose size is not known, and the subscript or comparison that takes it.
    private void Formula(string f)
    {
        string Input() => Pick("a", "a", "b", "b", "n", "note(a)", "(b := b + 1)", Pick("1", "-1", "3", "65536"), Chance(3) ? Edge() : "a");
        string Sum(int depth) => depth == 0 ? Input() : $"({Sum(depth - 1)} {Pick("+", "+", "-", "*", "*", "&", "|")} {Sum(_random.Next(depth))})";
        string Use() => Put(
            Pick("%", "%", "cells[%]", "(cells[%] := n)", "\"text\"[%]", "(% mod 1000000007)", "(% mod b)", "(% >> 3)", "(% << 9) + a", "(% < b)", "(% = 7)",
                $"(% {Pick("<", "<=", ">", ">=", "=", "~=")} {Edge()})", "min(%, a)", "(if % > 0 then 1 else 0)"),
            Sum(Pick(1, 1, 2, 3)));
        _declarations.AddRange(Under($"def {f}(x, y)", [
            $"def cells = {Pick("[1, 2, 3]", "list#(3, 0)", "stack(1, 2, 3)")}", "def a = integer(x)", "def b := integer(y)",
            $"for n from 0 below 2 collect [{Use()}, {Use()}]",
        ]));
        string Operand() => Pick("0", "1", "-1", "2147483647", "-2147483648", Edge(), Edge(), "-9223372036854775809");
        _probes.AddRange(Enumerable.Range(0, 3).Select(_ => $"{f}(\"{Operand()}\", \"{Operand()}\")"));
    }

    // What a spread gives to a list, a stack, string, min or max has the types of its sequences' elements.
    private void Spreads(string f)
    {
        string Sequence() => Pick("s", "s", "@l", "@s", "@t", "@d", "(1 .. 2)", "[]", "[@z]", "list#(2, @c)", "[abs]", "@z");
        string arguments = Commas(Pick(1, 2, 2, 3), i => i > 0 && Chance(2) ? Pick("@c", "@z") : $"({Sequence()})...");
        string use = Pick("made", "made", "made[0] + 1", "[made, s, made eq s]", "for each in made collect each", "[made[0] := @z, made, s]");
        string call = Put(Pick("[%]", "[%]", "list(%)", "stack(%)", "string(%)", "max(%)", "min(%)"), arguments);
        _declarations.AddRange(Under($"def {f}(s)", [Literal($"def made = {call}"), Literal(Has(Traits.LooseStores) ? use : Pick("made", "made + made"))]));
        Probe(2, $"{f}(@l)", $"{f}(@t)", $"{f}([@c, @z])", $"{f}(@x)");
    }

    // A stream over one of the library's sequences has the type of its elements, also of those that are stored meanwhile.
    private void Streams(string f)
    {
        string meanwhile = Has(Traits.LooseStores) ? Pick("s", "s[-1] := @z", "grow(s, @x)") : "s";
        string element = Pick("next(input)", "next(input) + 1", "next(advance(input))", "[next(input), end?(input)]", "map(same(_), [next(input)])");
        _declarations.AddRange(Under($"def {f}(s)", [
            "def input = stream(s)", Literal(meanwhile), .. Under("for round from 0 below 3, until end?(input)", [$"collect {element}", "advance(input)"]),
        ]));
        Probe(2, $"{f}(@l)", $"{f}(@s)", $"{f}(@t)", $"{f}(@d)", $"{f}(1 .. 2)", $"{f}(@x)");
    }

    // Names, characters and booleans compare by identity, and a search of up to 16 literals is a chain of tests.
    private void Comparisons(string f)
    {
        string literals = Commas(Chance(6) ? Around(16) : _random.Next(4), _ => Pick(Comparands[..^2]));
        string test = Pick("a = b", "a ~= b", "case a\n    b => 1\n    default: 2", $"member?(note(a), [{literals}])", $"[a = {Pick(Comparands)}, true ~= b]");
        _declarations.Add($"def {f}(a, b)\n  {test}");
        string Unknown() => $"keys([{string.Join(", ", Some(3, Comparands).Select(each => $"{each} => 0"))}])";
        _probes.Add($"(for a in {Unknown()} collect for b in {Unknown()} + [a] collect {f}(a, b))");
    }

    // Collect starts with room for as many elements as its last list had, up to 256, or to 16 for more than one use.
    private void ListsOfManySizes(string f)
    {
        string element = Pick("i", "i", "@c", "@z", "i > 1", $"i * {Edge()}", $"(if i = 1 then {f}(1) else i)");
        _declarations.Add(Literal($"def {f}(count) for i from 0 below count collect {element}"));
        string counts = Commas(4, _ => $"{Pick(0, 1, 2, 2, 3, Around(16), Around(Pick(16, 256)))}");
        _probes.Add($"(for count in [{counts}] collect {Put(Pick("%", "%[-1]", "length(%)", "(% + [0])"), $"{f}(count)")})");
    }
}
