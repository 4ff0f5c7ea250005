namespace Plot.StageTests;

// A class with a multi-valued slot, in each way that its length and its values can be given, and perhaps a subclass.
internal sealed partial class ProgramGenerator
{
    private Scope MultiValuedSlots(Scope scope)
    {
        var (lines, inner) = Home(scope, Has(Traits.LocalClasses) && Chance(2));
        string kind = Name("k"), size = Name("s"), cell = Name("s"), o = Name("o");
        string length = Pick("3", "n", "n + 1", $"this.{size}"), type = Pick("", "", " is number", Declaration(Sort.Number));
        string values = Pick("sequence(x)", "sequence(@c)", "i", "x * i", "(if i = 1 then @z else x)", "[x, @c, @c, @c]", "1 .. 3", "[x, x]");
        bool isAssignable = !Chance(4), isBlank = isAssignable && Chance(5);
        string declared = Chance(2) ? $"{cell}[{length}]{type}" : $"{cell}{(type == "" ? " is anything" : type)}[{length}]";
        lines.AddRange(Under($"defclass {kind} (n, x)", [
            $"{size} = n", Fill(declared + (isBlank ? "" : $" {(isAssignable ? ":=" : "=")} {values}"), inner, 0),
            .. isAssignable && Chance(2) ? [Fill($"init: {cell}(this, 0) := @n", inner.WithNumbers("x"), 1)] : Array.Empty<string>(),
        ]));
        string made = $"{kind}({Pick("2", "2", "3")}, @c)";
        if (Chance(3))
        {
            string below = Name("k");
            lines.AddRange([$"defclass {below} (x) is {kind}(2, x)", Literal($"  {Name("s")}{Pick("[2] := sequence(@z)", " = x", $" = {cell}(this, 0)")}")]);
            made = Pick($"{below}(@c)", $"(if flip() then {below}(@c) else {made})");
        }
        _opening.Add(Literal($"def {o} = {made}"));

        string Subscript() => Pick("0", "0", "1", "1", "-1", "@c");
        if (isAssignable)
        {
            Probe(1, $"({cell}({o}, {Subscript()}) := @z)", $"({o}.{cell}({Subscript()}) := @n)", $"(for n from 0 below 2 {o}.{cell}(n) := @x)");
        }
        Probe(3, o, $"({cell}({o}, {Subscript()}) + @n)", $"{o}.{cell}[{Subscript()}]", $"(for each in {o}.{cell} collect each * 2)", $"sort({o}.{cell})",
            $"map({cell}({o}, _), 0 .. 1)", $"({o}.{cell} + [@n])", $"length({o}.{cell})", $"{kind}({Pick("0", "-1", "1/2", "5")}, @z)");
        return isAssignable ? scope.WithPlace(Sort.Number, $"{cell}({o}, 0)") : scope.WithCalls(Sort.Number, $"{cell}({o}, 1)");
    }
}
