namespace Plot.StageTests;

// Methods that are defined when their function is already in use, before or after there is an instance for them; and methods of
// the functions that store, which get no version for unknown arguments if only the program can call them.
internal sealed partial class ProgramGenerator
{
    private Scope LateMethods(Scope scope)
    {
        bool isOwn = !Has(Traits.Extensions) || Chance(2);
        string kind = Name("k"), g = Name("g"), f = isOwn ? Name("f") : Pick("length", "abs", "first");
        _declarations.AddRange([$"defclass {kind}", $"  {kind}-slot", $"defclass {kind}-sub (x) is {kind}(x)", $"def {g}-use() {f}({g})"]);
        _declarations.AddRange(isOwn ? [Literal($"def {f}(x) do @c")] : []);
        _steps.AddRange([Literal($"def {g} := @c"), $"attempt(fun() write({g}-use()))"]);
        string[] lines =
        [
            Literal($"def {f}(o is {Pick(kind, kind, kind + "-sub", isOwn ? kind + " or number" : kind)}) do {Pick($"{g}-help(o)", "@z")}"), $"def {g}-help(o) o.{kind}-slot",
            Literal($"{g} := {Pick(kind, kind + "-sub")}(@z)"), $"attempt(fun() write({g}-use()))", $"attempt(fun() write({g}-use()))",
        ];
        _steps.AddRange(Some(lines.Length, lines));
        _probes.Add($"{g}-use()");
        return scope;
    }

    private Scope OwnStores(Scope scope)
    {
        string kind = Name("k"), o = Name("v"), cells = $"o.{kind}-cells";
        _declarations.AddRange([
            $"defclass {kind} ()", Literal($"  {kind}-cells = {Pick("list#(4, @c)", "for n from 0 below 4 collect @c")}"),
            $"def (o is {kind})[row, column] {cells}[row * 2 + column]", $"def (o is {kind})[row, column] := x {cells}[row * 2 + column] := x",
            $"def push(o is {kind}, x) {cells}[0] := x",
        ]);
        _opening.Add($"def {o} = {kind}()");
        Probe(2, $"({o}[0, 1] := @c)", $"({o}[@i, @i] := @z)", $"push({o}, @z)", $"push(if flip() then {o} else stack(), @z)", $"({o}[{Unforeseen("1")}, 0] := @c)");
        _probes.AddRange(Has(Traits.LooseStores) && Chance(3) ? [$"map(push, [{o}], [@x])"] : []);
        _probes.Add($"[{o}[0, 0], {o}[0, 1] + {o}[1, 0], {o}]");
        return scope;
    }
}
