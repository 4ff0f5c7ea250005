namespace Plot.StageTests;

// Objects that a macro makes at compile time and puts into the program, which compiled code has to build again.
internal sealed partial class ProgramGenerator
{
    private static readonly string[] Atoms =
    [
        "@c", "@c", "@x", "\"text\"", "\"\\u00E9\\\"\\\\\\u{1F600}\"", "#red", "keyword(\"k\")", "(1 .. 3)", "$list", "$sequence", "abs", "sort",
        "key-error(\"lost\")", "sequence(1)", "`a + 1`",
    ];

    private Scope MacroConstants(Scope scope)
    {
        string macro = Name("m");
        Pick<Action<string>>(MacroData, MacroData, MacroFunction, MacroInstance)(macro);
        if (Chance(10))
        {
            _probes.Add($"(\\{macro} is macro)");
        }
        return scope;
    }

    private void MacroData(string macro)
    {
        string Datum(int depth) => depth == 0 ? Pick(Atoms)
            : Put(Pick("[%]", "[@c, %]", "stack(%)", "[0 => %]", "list#(2, %)"), Datum(depth - 1));
        string part = Datum(Chance(8) ? Around(8) : Pick(0, 1, 1)), whole = Pick("[part, part]", "[part, @c]", "stack(part, part)", "[0 => part, 1 => part]");
        List<string> making = [$"def part = {part}", $"def whole = {whole}", .. Chance(3) ? [Pick("whole[1] := whole", "whole[1] := [whole]")] : Array.Empty<string>()];

        // A fixed global is evaluated once for all the calls of the macro.
        _declarations.AddRange(Under($"def {macro}-make()", [.. making.Select(Literal), "whole"]));
        bool isShared = Chance(2);
        if (isShared)
        {
            _declarations.Add($"def {macro}-kept = {macro}-make()");
        }
        _declarations.Add($"defmacro {macro} => quotation({macro}{(isShared ? "-kept" : "-make()")})");
        _declarations.Add($"def {macro}-get({Pick("x", "optional: x")}) do ({macro})");
        string Use() => Pick($"({macro})", $"{macro}-get(@z)");
        if (Has(Traits.LooseStores))
        {
            Probe(1, $"({Use()}[0] := @z)", $"({Use()}[0][0] := @x)", $"({Use()}[1] := @x)");
        }
        Probe(3, Use(), $"({Use()} eq {Use()})", $"(fun(x) [x[0] eq x[1], x[1] eq x])({Use()})", $"({Use()}[0] eq {Use()}[0])", $"({Use()}[0] + 1)",
            "[\"x\" eq \"x\", 1/3 eq 1/3, #[1] eq #[1]]");
    }

    private void MacroFunction(string macro)
    {
        _declarations.Add(Literal($"def {macro}-own(x) do {Pick("x", "x + @c", "[x]")}"));
        if (Chance(3))
        {
            (Chance(3) ? _late : _declarations).Add(Literal($"def {macro}-own(x is integer) do @z"));
        }
        if (Has(Traits.LooseStores) && Chance(3))
        {
            var (function, arguments, made) = Pick(("push", "?s, ?e", "stack(@c)"), ("\\\"[:=\"", "?s, 0, ?e", Pick("[@c]", "list#(2, @c)")));
            _declarations.AddRange(Under($"defmacro {macro} ?s with ?e =>", [$"def f = {function}", $"`(?f)({arguments})`"]));
            _opening.Add(Literal($"def {macro}-held = {made}"));
            _probes.AddRange([$"({macro} {macro}-held with @x)", $"[{macro}-held[0], {macro}-held[-1]]"]);
            return;
        }
        string callee = Pick($"{macro}-own", $"{macro}-own", "abs", "list", "string", "floor", "same");
        _declarations.Add($"defmacro {macro} ?e => " + Pick(
            $"invocation(quotation({callee}), e)", $"invocation(quotation(map), quotation({callee}), invocation(quotation(list), e))",
            $"invocation(invocation(quotation(first), quotation([{callee}])), e)"));
        _probes.AddRange([$"({macro} @z)", Pick($"({macro} @n)", $"{macro}-own(@c)")]);
    }

    private void MacroInstance(string macro)
    {
        string kind = Name("k"), slot = Name("s");
        string above = Has(Traits.OwnSequences) && Chance(2) ? " is collection" : Pick("", "", " is number");
        _declarations.AddRange([$"defclass {kind} (x){above}", $"  {slot} := x", Pick($"  {slot}-more = 1", $"  {slot}-more", $"  {slot}-more[2] := i")]);
        if (above == " is collection")
        {
            _declarations.AddRange([
                $"def start-iteration(s is {kind}) 0", $"def end?(s is {kind}, n) n > 1", $"def next(s is {kind}, n) n", $"def advance(s is {kind}, n) n + 1",
            ]);
        }
        var (wrapped, path) = Pick(("%", ""), ("%", ""), ("[%]", "[0]"), ("[1 => %]", "[1]"), ($"{kind}(%)", $".{slot}"));
        _declarations.AddRange(Under($"defmacro {macro} =>", [
            Literal($"def made = {kind}(@z)"), .. Chance(4) ? [$"made.{slot} := made"] : Array.Empty<string>(), $"quotation({Put(wrapped, "made")})",
        ]));
        _opening.Add($"def {macro}-made = ({macro}){path}");
        _probes.AddRange([$"{kind}(@c).{slot}", $"{macro}-made.{slot}"]);
        Probe(2, $"({macro}-made.{slot} := @z)", $"{macro}-made", $"({macro}-made is {kind})", $"{macro}-made.{slot}-more");
    }
}
