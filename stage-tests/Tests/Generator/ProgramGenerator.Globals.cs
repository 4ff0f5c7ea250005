namespace Plot.StageTests;

// The globals that any program may have: values, containers, functions, and a pair of classes whose instances are a sort of data.
internal sealed partial class ProgramGenerator
{
    private Scope Declare(Scope scope)
    {
        var wider = Global(scope);

        // Left to chance, many declarations would never be used.
        Probe(1, [.. wider.Forms.Except(scope.Forms).Select(form => form.Text)]);
        if (Chance(8))
        {
            _late.Add($"attempt(fun() do {Expression(Sort.Effect, wider, 1)})");
        }
        return wider;
    }

    // The initial values of globals are leaves that no intruder has reached yet, so they cannot fail.
    private Scope Global(Scope scope)
    {
        string name = Name("g");
        var sort = Pick(_sorts);
        var certain = scope with { Forms = scope.Forms.RemoveAll(form => form.Text.Contains('.', StringComparison.Ordinal)) };
        switch (_random.Next(8))
        {
            case 0 or 1:
                _steps.Add($"def {name} := {Expression(sort, certain, 0)}");
                return scope.WithPlace(sort, name);
            case 2 when Chance(4):
                _steps.Add(Fill($"if note({Pick("true", "true", "false")}) then def {name} = @c", scope, 0));
                return scope.WithCalls(Sort.Number, name);
            case 2:
                _steps.Add($"def {name} = {Expression(sort, certain, 0)}");
                return scope.With(sort, name);
            case 3:
                return scope with { Forms = [.. scope.Forms.Union(Container(name, sort, certain, _steps).Forms)] };
            case 4:
                return Methods(name, scope);
            default:
                return Function(scope, 2, _declarations);
        }
    }

    private Scope Methods(string name, Scope scope)
    {
        string Method(string a, string b) => Fill($"def {name}(a is {a}, b is {b}) do @n", scope.WithNumbers("a", "b"), Pick(1, 2));
        _declarations.Add(Method("anything", "anything"));
        for (int i = _random.Next(5); i > 0; i--)
        {
            string method = Chance(6) ? Method("anything", "anything") : Method(Pick(Grammar.Types), Pick("anything", "anything", Pick(Grammar.Types)));
            if (Chance(12))
            {
                _steps.Add(Pick($"if flip() then {method}", $"if not flip() then {method}", $"if ({method}) then write(1)"));
            }
            else
            {
                (Chance(6) ? _late : _declarations).Add(method);
            }
        }
        return scope.WithCalls(Sort.Number, $"{name}(@n, @n)", $"{name}(@n, @n)", $"{name}(@n as {Pick("number", "anything")}, @n)");
    }

    private Scope Nodes()
    {
        var held = Pick(_sorts);
        string given = Hole(held);
        bool mayBeUnset = Chance(3);
        _declarations.AddRange(
        [
            "defprotocol marked",
            "defclass node (x, y)",
            $"  amount{Pick("", "", " is number")} := x",
            "  cargo := y",
            Literal("  origin = @c"),
            $"  link{Declaration(Sort.InstanceOrFalse)} := false",
            .. mayBeUnset ? [$"  spare{Declaration(Sort.Number)}"] : Array.Empty<string>(),
            Literal($"defclass child (x) is node(x, {given}){Pick("", ", marked")}"),
            Literal(Pick("  extra := @c", "  extra := x", "  extra := this.amount")),
        ]);
        _steps.Add(Literal($"def kept = {Pick("child(@c)", $"node(@c, {given})")}"));
        _sorts = [.. _sorts, Sort.Instance, Sort.InstanceOrFalse];
        Scope WithSlots(Scope scope, string owner)
        {
            var slots = scope.WithPlace(Sort.Number, $"{owner}.amount").WithPlace(held, $"{owner}.cargo").WithPlace(Sort.InstanceOrFalse, $"{owner}.link");
            return mayBeUnset ? slots.WithCalls(Sort.Effect, $"({owner}.spare := @n)").WithCalls(Sort.Number, $"{owner}.spare") : slots;
        }
        var scope = Scope.Empty.With(Sort.Instance, "kept").With(Sort.Instance, "child(@c)").WithCalls(Sort.Instance, $"node(@n, {given})", "child(@n)", "(@m or @o)");

        var inside = WithSlots(scope.With(Sort.Instance, "o"), "o");
        _declarations.Add(Fill("def weigh(o is node) do @n", inside, 2));
        (Chance(4) ? _late : _declarations).Add(Fill("def weigh(o is child) do @n", inside.WithPlace(Sort.Number, "o.extra").WithNumbers("weigh(o as node)"), 2));
        _declarations.Add(Literal("def weigh(o is false) do @c"));
        if (Has(Traits.AddedProtocols))
        {
            (Chance(2) ? _late : _steps).Add("add-protocol($node, $marked)");
        }
        if (Has(Traits.Extensions))
        {
            _declarations.Add(Pick("def string(o is child) \"child\"", "def (o is node) + n do o.amount := n", "def length(o is node) o.amount"));
            _declarations.Add("def (a is node) < (b is node) a.amount < b.amount");
            scope = scope.WithCalls(Sort.Instance, "sort([@o, @o])[@i]").WithCalls(Sort.Effect, "note(@o + @n)", "note(length(@o))");
        }
        return WithSlots(scope, "kept").WithCalls(held, "@o.cargo").WithCalls(Sort.InstanceOrFalse, "@o.link")
            .WithCalls(Sort.Number, "weigh(@o)", "weigh(@m)", "@o.amount", "@o.origin", "total(@m, 3)", "reduce(\\+, 0, map(amount, [@o, @o]))")
            .WithCalls(Sort.Test, "(@m is marked)", "(@m is child)", "@m", "(@o eq @m)")
            .WithCalls(Sort.Effect, "(@o.amount := @n)", "(@o.link := @m)", "note(@m)", "\\amount:=(@o, @x)");
    }
}
