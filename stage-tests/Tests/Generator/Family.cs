namespace Plot.StageTests;

/// <summary>Something that changes what the optimizer may assume of a whole compilation, once one program in it does it.</summary>
[Flags]
internal enum Traits
{
    None = 0,
    Floats = 1 << 0,
    Exits = 1 << 1,

    /// <summary>Stores into collections whose origin may be unknown, which count against the contents of every collection.</summary>
    LooseStores = 1 << 2,
    Reflection = 1 << 3,
    AddedProtocols = 1 << 4,
    LocalClasses = 1 << 5,
    MacroConstants = 1 << 6,
    Primitives = 1 << 7,

    /// <summary>Primitives that take the kernel's values.</summary>
    ValuePrimitives = 1 << 8,
    OwnSequences = 1 << 9,
    OwnNumbers = 1 << 10,

    /// <summary>Methods of library functions, for a program's own classes.</summary>
    Extensions = 1 << 11,

    /// <summary>Methods of library functions, for the library's classes.</summary>
    Overrides = 1 << 12,

    /// <summary>Evaluation at top level, which leaves all of a program's functions their trusting code.</summary>
    Eval = 1 << 13,

    /// <summary>Evaluation inside functions too.</summary>
    InnerEval = 1 << 14,
}

/// <summary>
/// The programs that may share a compilation. Each run of <see cref="Kinds"/> seeds has one program of each kind, so that a
/// short test meets them all. A kind has some traits always, and draws others afresh for each family.
/// </summary>
internal sealed record Family(int Number)
{
    /// <summary>How many programs a family has. A compilation of so many spends little of its time on starting.</summary>
    public const int Size = 200;

    private const Traits Basic = Traits.Floats | Traits.Exits | Traits.LooseStores;
    private const Traits Library = Traits.OwnSequences | Traits.OwnNumbers | Traits.Extensions | Traits.Overrides;
    private const Traits Dynamic = Traits.Reflection | Traits.AddedProtocols | Traits.LocalClasses | Traits.MacroConstants;

    private static readonly (Traits Always, Traits Sometimes)[] Table =
    [
        (Traits.Floats, Traits.Eval),
        (Traits.None, Traits.Exits | Traits.Reflection),
        (Basic | Traits.Eval, Traits.AddedProtocols | Traits.InnerEval),
        (Traits.OwnNumbers, Basic | Traits.OwnSequences),
        (Traits.Floats | Traits.Exits | Traits.Primitives, Traits.ValuePrimitives | Traits.Reflection),
        (Traits.Extensions | Traits.Overrides | Traits.Floats, Basic),
        (Traits.MacroConstants | Traits.LooseStores, Basic | Dynamic),
        (Traits.Eval | Traits.InnerEval, Basic | Library | Dynamic),
        (Traits.Floats | Traits.Reflection | Traits.LocalClasses, Basic | Library | Dynamic),
        (Traits.Floats | Traits.OwnSequences | Traits.Extensions, Traits.Exits | Traits.AddedProtocols | Traits.Eval),
    ];

    public static int Kinds => Table.Length;

    public Traits Traits { get; } = Table[Number % Kinds].Always | Table[Number % Kinds].Sometimes & (Traits)Chooser.For(Number, 1).Next();

    /// <summary>
    /// Many programs together use up the versions of the library's methods, and the optimizer then loses track of collections. The
    /// first two kinds are there to test that tracking, so they go in small batches.
    /// </summary>
    public int MostTogether => Number % Kinds < 2 ? 25 : Size;

    public static Family Of(int seed) => new(seed / (Kinds * Size) * Kinds + seed % Kinds);

    public bool Has(Traits trait) => Traits.HasFlag(trait);

    /// <summary>The part of a table that this family uses, so that the library functions in the rest stay untouched.</summary>
    public T[] Share<T>(T[] table, int oneIn)
    {
        var random = Chooser.For(Number, table.Length);
        return [.. table.OrderBy(_ => random.Next()).Take(table.Length / oneIn)];
    }
}
