namespace Plot.StageTests;

/// <summary>
/// What a program may do. The optimizer notices whether a whole compilation does without these things, so only programs
/// of one family are compiled together.
/// </summary>
internal sealed record Family(bool HasFloats = false, bool HasExits = false, bool ExtendsLibrary = false, bool Evaluates = false)
{
    private static readonly Family[] All =
    [
        new(), new(HasFloats: true), new(HasExits: true), new(HasFloats: true, HasExits: true),
        new(HasFloats: true, HasExits: true, ExtendsLibrary: true), new(HasFloats: true, HasExits: true, ExtendsLibrary: true, Evaluates: true),
    ];

    public static Family Of(int seed) => All[seed % All.Length];
}
