using System.Collections.Immutable;

namespace Plot.StageTests;

/// <summary>The forms that generated code may use at some point, beside those of the <see cref="Grammar"/>.</summary>
internal sealed record Scope(ImmutableList<Scope.Form> Forms, ImmutableList<string> Exits)
{
    public static readonly Scope Empty = new([], []);

    /// <summary>A leaf has holes only for literals.</summary>
    public sealed record Form(Sort Sort, string Text, bool IsLeaf);

    public Scope WithCalls(Sort sort, params string[] forms) => Add(sort, forms, isLeaf: false);

    public Scope WithExit(string exit) => this with { Exits = Exits.Add(exit) };

    public Scope WithNumbers(params string[] values) => Add(Sort.Number, values, isLeaf: true);

    public Scope With(Sort sort, string value)
    {
        var scope = Add(sort, [value], isLeaf: true);
        return sort == Sort.InstanceOrFalse ? scope.WithCalls(Sort.Instance, $"(if {value} then {value} else @o)") : scope;
    }

    /// <summary>Most assignments keep to the sort. Those of an intruder are what an inferred type must allow for.</summary>
    public Scope WithPlace(Sort sort, string place)
    {
        string assignment = $"({place} := @{(char)sort})";
        var scope = With(sort, place).WithCalls(sort, assignment).WithCalls(Sort.Effect, assignment);
        return sort == Sort.Number
            ? scope.WithCalls(Sort.Effect, $"({place} := {place} + @n)", $"({place} := {place} * @c)", $"({place} := @x)")
            : scope.WithCalls(Sort.Effect, assignment, $"(if @b then {place} := @x)");
    }

    private Scope Add(Sort sort, string[] forms, bool isLeaf) =>
        this with { Forms = Forms.AddRange(forms.Select(text => new Form(sort, text, isLeaf))) };
}
