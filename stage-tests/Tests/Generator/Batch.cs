namespace Plot.StageTests;

/// <summary>
/// Some programs of one family, as one source file. All their declarations come before any of them runs, since the optimizer
/// trusts few methods that are defined after their function's first use, and a library function has one first use in all.
/// </summary>
internal sealed record Batch(int[] Seeds)
{
    // This is the handler that reports an uncaught error, so each caught one shows the place that it would be reported at.
    private const string WithPlaces = """
        def show-error(e, place) write("! ", line-number@plot(place), ":", column-number@plot(place), " ", e.class, " ", e.message, " ")
        export: def attempt(f) attempt@plot(f, show-error)
        """;

    private const string WithoutPlaces = """export: def attempt(f) try f() on e is error write("! ", e.class, " ", e.message, " ")""";

    // The optimizer cannot foresee flip. It starts afresh for each program, which so behaves the same in any company.
    private const string Harness = """
        def flips := 0
        export: def flip() (flips := (flips + 1) mod 5) mod 2 = 1
        export: def attempt-each(f, count) for step from 0 below count attempt(fun() write(show(f(step)), " "))
        export: def finish(f, mark)
          attempt-each(f, 3)
          flips := 0
          print(mark)
        """;

    public bool ShowsPlaces { get; init; } = true;

    /// <summary>Whether the last program goes on to an error that nothing catches.</summary>
    public bool EndsInError { get; init; } = true;

    /// <summary>The batches for a run of seeds, in the order of their first seeds.</summary>
    public static IEnumerable<Batch> Of(int first, int count, int together) =>
        Enumerable.Range(first, count).GroupBy(Family.Of).SelectMany(family => family.Chunk(Math.Min(together, family.Key.MostTogether)))
            .OrderBy(seeds => seeds[0]).Select(seeds => new Batch(seeds));

    public string Source()
    {
        var programs = Seeds.Select(seed => ProgramGenerator.Generate(seed, EndsInError && seed == Seeds[^1])).ToList();
        return string.Join('\n', [
            "module: defmodule harness@", ShowsPlaces ? WithPlaces : WithoutPlaces, Harness, .. LibraryOverrides.For(Family.Of(Seeds[0])), "",
            .. programs.Select(program => program.Declarations), .. programs.Select(program => program.Steps),
        ]);
    }
}
