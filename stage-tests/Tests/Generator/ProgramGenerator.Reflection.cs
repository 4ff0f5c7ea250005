namespace Plot.StageTests;

// Classes and types as values.
internal sealed partial class ProgramGenerator
{
    private Scope Reflection(Scope scope)
    {
        var (lines, _) = Home(scope, Has(Traits.LocalClasses) && Chance(3));
        string marked = Name("marked"), named = Name("t"), f = Name("f");
        lines.Add($"defprotocol {marked}");
        var kinds = Classes(lines, marked, Pick(1, 2));
        string kind = Pick([.. kinds]).Name, instance = $"{kinds[^1].Name}(@c)";
        string Type() => Pick($"${kind}", $"${kind}", $"class({instance})", "class(@z)", "$number", "$list");
        string part = Pick("s.name", "s.type", "s.assignable", "s.length and true", "s.initial-value and true");

        // A type that is the value of a definition, which the optimizer may or may not see through.
        (lines == _opening ? lines : _steps).AddRange([
            $"def ${named} {Pick("=", "=", ":=")} {Pick($"${kind}", "0 .. 9", "$integer-above(2)", $"same(${kind})", "range(-1, 1)", $"${marked}")}",
            $"def {f}(x) 1", $"def {f}(x is {named}) 2",
        ]);
        Probe(2, $"{f}({instance})", $"{f}(@z)", $"(@z is {named})", $"({instance} as {named})");
        Probe(3, $"(for s in slots({Type()}) collect [s.name, {part}])", $"superclass({Type()})", $"protocols({Type()})", $"name({Type()})",
            $"subtype?({Type()}, {Pick(Type(), $"${marked}")})", $"\\is({Pick(instance, "@z")}, {Type()})", $"[{f}, {Type()}, {f} is function]",
            $"superclass(class(#made, [${kind}], [slot-specifier(#extra, $number)]))", $"[{Type()} => 1][${kind}, default: 2]");
        return scope.WithCalls(Sort.Number, $"{f}(@n)");
    }
}
