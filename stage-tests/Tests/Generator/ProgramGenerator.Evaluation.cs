namespace Plot.StageTests;

// Evaluated code that keeps to what trusting code allows for, and code that ends the trust: between two runs of main, or in the
// middle of a loop. What was made before then has to work after.
internal sealed partial class ProgramGenerator
{
    // Programs share no definitions, so what one has done cannot matter to the next one's trusting code.
    private const string RenewingTrust = "*trusted?*@plot := true";

    private Scope Evaluation(Scope scope)
    {
        string f = Name("f"), g = Name("g"), kind = Name("k");
        string collecting = "def made = for n from 0 below 2 collect " + Pick($"(later := fun() collect {f}(n)) and n", $"(later := fun() if {f}(n) is float then collect 0.5) and n");
        _declarations.AddRange([
            Literal($"def {f}(x) do {Pick("x", "@c", "x + 1")}"), $"defprotocol {kind}-mark", $"defclass {kind} (x)", $"  {kind}-slot := x",
            Literal($"def {f}-of(o is {kind}) o.{kind}-slot"), $"def {f}-of(o is {kind}-mark) 0",
            .. Under($"def {f}-counter(step)", [Literal("def sum := @c"), $"fun() sum := tame(sum + {f}(step))"]),
            .. Under($"def {f}-collector()", ["def later := false", collecting, "fun() [later(), made]"]),
        ]);
        _steps.AddRange([
            Literal($"def {g} := @c"), Literal($"def {g}-held = {Pick("[@c]", "list#(2, @c)", "for n from 0 below 2 collect @c", "stack(@c)")}"),
            Literal($"def {g}-made := {kind}(@c)"), Literal($"def {g}-next = {Pick($"{f}-counter(@c)", $"{f}-collector()")}"),
        ]);
        string state = $"[{f}(@c), {g}, {g}-held[0], {f}-of({g}-made), {g}-next()]";
        string evaluation = Evaluated(Literal(Pick(
            $"def {f}(x is {Pick("number", "integer", "0 .. 9")}) do @z", $"def {f}(x is {Pick("number", "integer", "0 .. 9")}) do @z", $"{g} := @x",
            $"{g}-held[0] := @x", $"push({g}-held, @x)", $"{g}-made.{kind}-slot := @x", $"{g}-made := {kind}(@x)", $"{f}(@z)", $"{g}-next()",
            $"map({f}, {g}-held)", $"{f}-counter(@z)()", $"[{g}, {g}-held]", $"add-protocol(${kind}, ${kind}-mark)", $"(fun(o) {f}-of(o))({g}-made)",
            $"defclass {kind}-sub (x) is {kind}(x), {kind}-mark")));
        if (!Has(Traits.InnerEval) || Chance(4))
        {
            _late.Add($"try {evaluation} on e is error write(e.message)");
        }
        else
        {
            Probe(1, evaluation, $"(for n from 0 below 3 collect [if n = 1 then attempt(fun() {evaluation} and 0), {state}])",
                $"(for n from 0 below 2 collect [{state}, {evaluation} and 0, for k from 0 below 2 collect {f}(k) + {g}])", "eval(`?p + 1`)", $"eval(`twice {g}`)",
                $"(fun(action) [{state}, action() and 0, {state}])(reduce(fun(so-far, x) so-far, fun() {evaluation}, []))");
        }
        _probes.Add(state);
        return scope.WithCalls(Sort.Number, $"{f}(@n)", g, $"{g}-held[0]", $"{g}-made.{kind}-slot");
    }

    // The optimizer allows for what a template names. It cannot see into a text that comes through a call.
    private string Evaluated(string code) => Chance(2) && (Has(Traits.LooseStores) || !code.Contains("-held", StringComparison.Ordinal))
        ? $"eval(`{code}`)"
        : $"eval(token-stream(same(\"{code.Replace("\"", "\\\"", StringComparison.Ordinal)}\")), home)";
}
