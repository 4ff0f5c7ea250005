namespace Plot.StageTests;

// A hierarchy of classes: a trunk, and under it a fan, a chain or a tree. Its instances meet in one place, and a function has
// methods for some of its classes. The limits are 12 members of a mixture and 8 slots in fields.
internal sealed partial class ProgramGenerator
{
    private sealed record Slot(string Name, bool IsAssignable);

    /// <summary>Every class that is not abstract can be made from one argument.</summary>
    private sealed record Kind(string Name, Kind? Parent, bool IsAbstract, bool TakesArgument, List<Slot> Slots);

    private Scope Hierarchy(Scope scope)
    {
        bool isLocal = Has(Traits.LocalClasses) && Chance(2);
        var (lines, inner) = Home(scope, isLocal);
        string marked = Name("marked"), all = Name("all"), f = Name("f");
        lines.Add($"defprotocol {marked}");
        var kinds = Classes(lines, marked, Chance(2) ? Around(13) : Pick(2, 3));
        var concrete = kinds.Where(kind => !kind.IsAbstract).ToArray();
        HierarchyMethods(lines, inner, f, marked, kinds);
        if (Has(Traits.AddedProtocols) && Chance(2))
        {
            (isLocal ? _opening : Chance(2) ? _late : _steps).Add($"add-protocol(${Pick(concrete).Name}, ${marked})");
        }

        string[] made = [.. concrete.Select(kind => Literal($"{kind.Name}(@c)")), .. Chance(5) ? [Pick("false", "1", "\"text\"")] : Array.Empty<string>()];
        _opening.Add($"def {all} = " + Pick(
            $"[{string.Join(", ", made)}]", $"[{string.Join(", ", made)}]", $"stack({string.Join(", ", made)})",
            $"for n from 0 below {made.Length} collect {Chain("n", made)}", Literal($"map(fun(make) make(@c), [{string.Join(", ", concrete.Select(kind => kind.Name))}])")));

        string Test() => Pick(marked, Pick([.. kinds]).Name, $"{Pick([.. kinds]).Name} or {Pick([.. kinds]).Name}");
        Probe(2, all, $"map({f}, {all})", $"(for o in {all} collect {f}(o))", $"(for o in {all} collect o is {Test()})", $"{f}({Pick(made)})",
            $"(for o in {all} collect if o is {Test()} then {f}(o) else @c)", $"{f}({all}[@i] as {kinds[0].Name})", $"({Pick(made)} is {Test()})");
        foreach (var kind in Some(2, [.. kinds.Where(kind => kind.Slots.Count > 0)]))
        {
            var slot = Pick(kind.Slots[0], kind.Slots[^1]);
            string each = $"for o in {all} if o is {kind.Name} then collect";
            if (slot.IsAssignable && Chance(2))
            {
                Probe(1, $"({each} o.{slot.Name} := @z)", $"({all}[-1].{slot.Name} := @x)");
            }
            Probe(1, $"({each} o.{slot.Name})", $"({each} o.{slot.Name})", $"map({slot.Name}, {all})", $"({all}[-1].{slot.Name} + @n)");
        }
        return scope.WithCalls(Sort.Number, $"{f}({all}[@i])").WithCalls(Sort.Test, $"({all}[@i] is {Test()})");
    }

    private List<Kind> Classes(List<string> lines, string protocol, int count)
    {
        var kinds = new List<Kind>();
        for (int i = Pick(0, 1, 2, 2, 2, 2, 3); i > 0; i--)
        {
            int slots = kinds.Count == 0 && !Chance(3) ? 0 : Chance(8) ? Around(8) : Pick(1, 1, 2);
            kinds.Add(Class(lines, kinds.LastOrDefault(), protocol, Chance(2), slots));
        }
        var trunk = kinds.LastOrDefault();
        int shape = _random.Next(5);
        for (int i = 0; i < count; i++)
        {
            var parent = shape == 0 ? kinds.LastOrDefault() : shape == 1 && i > 0 ? Pick([.. kinds]) : trunk;
            kinds.Add(Class(lines, parent, protocol, isAbstract: false, Chance(count) ? 1 : 0));
        }
        return kinds;
    }

    private Kind Class(List<string> lines, Kind? parent, string protocol, bool isAbstract, int slots)
    {
        bool inherits = parent is { TakesArgument: true };
        bool isShort = slots == 0 && (inherits ? !Chance(5) : isAbstract);
        var kind = new Kind(Name("k"), parent, isAbstract, inherits || !isShort, []);
        string parameters = isShort ? "" : Chance(5) ? Pick(" (x, optional: y = @c)", " (x, key: y = x)", " (x, rest: y)", " (x is number)") : " (x)";
        string?[] above = [parent?.Name + (inherits && !isShort ? Pick("", "(x)", "(x)", "(@c)", "([x]...)") : ""), Chance(5) ? protocol : null];
        string supertypes = string.Join(", ", above.Where(each => !string.IsNullOrEmpty(each)));
        var body = new List<string>();
        for (int i = 0; i < slots; i++)
        {
            var slot = new Slot(Name("s"), Chance(2));
            string value = Chance(12) ? "length(string(this))" : Pick("x", "x", "x", "@c", "@z", "[x]", i > 0 ? $"this.{kind.Slots[0].Name}" : "x + 1");
            string type = value is "x" or "@c" ? Pick("", "", " is number") : "";
            body.Add(slot.Name + type + (!slot.IsAssignable ? $" = {value}" : i > 0 && Chance(5) ? "" : $" := {value}"));
            kind.Slots.Add(slot);
        }
        if (slots > 0 && Chance(3))
        {
            var slot = kind.Slots[^1];
            body.Add("init: " + (slot.IsAssignable ? Put(Pick("%", "%", "if flip() then %"), $"this.{slot.Name} := @z") : "note(this)"));
        }
        string heading = $"defclass {kind.Name}{parameters}{(supertypes == "" ? "" : " is " + supertypes)}{(isAbstract ? " : abstract" : "")}";
        lines.AddRange(Under(heading, body).Select(Literal));
        return kind;
    }

    // A method calls only that of a class above its own, so there is no endless recursion.
    private void HierarchyMethods(List<string> lines, Scope scope, string f, string protocol, List<Kind> kinds)
    {
        lines.Add(Fill($"def {f}(o) do @n", scope, 0));
        foreach (var kind in Some(kinds.Count > 10 && Chance(3) ? Around(11) : _random.Next(1, 4), [.. kinds]))
        {
            string general = $"{f}(o as {kind.Parent?.Name ?? "anything"})";
            string value = Chance(4) ? general : kind.Slots.Count > 0 && Chance(2) ? $"o.{kind.Slots[0].Name}" : "@n";
            (lines == _declarations && Chance(20) ? _late : lines).Add(Fill($"def {f}(o is {kind.Name}) do {value}", scope, 0));
        }
        if (Chance(4))
        {
            lines.Add(Literal($"def {f}(o is {Pick(protocol, protocol, $"{kinds[^1].Name} or false")}) do @z"));
        }
    }

    /// <summary>An <c>if</c> that gives the alternative with the number in a variable, or else the last.</summary>
    private static string Chain(string variable, string[] alternatives) =>
        $"(if {string.Join(" elseif ", alternatives[..^1].Select((each, i) => $"{variable} = {i} then {each}"))} else {alternatives[^1]})";
}
