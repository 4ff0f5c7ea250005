using System.Collections.Concurrent;

namespace Plot.StageTests;

/// <summary>The evaluator and optimized code must agree on generated programs. docs/limits.md tells how to run more.</summary>
public class DifferentialTests
{
    // Programs catch their errors. This one is not caught, so that the report and the exit status are compared too.
    private const string Ending = "def divide(a, b) a / b\nprint(divide(1, 0))\n";

    private readonly ConcurrentQueue<string> _faults = [];

    [Fact]
    public Task ProgramsCompiledTogetherRunAlikeBothWays() => Compare(
        Enumerable.Range(Setting.Number("FIRST_SEED", 0), Setting.Number("PROGRAMS", 240))
            .GroupBy(Family.Of).SelectMany(family => family.Chunk(Setting.Number("TOGETHER", 400))));

    // Alone, a program leaves more of the library unused, and the optimizer can assume more.
    [Fact]
    public Task ProgramsCompiledAloneRunAlikeBothWays() => Compare(Enumerable.Range(240, 3).Chunk(1));

    private async Task Compare(IEnumerable<int[]> batches)
    {
        await Parallel.ForEachAsync(batches, async (seeds, _) => await CompareBatch(seeds));
        Assert.True(_faults.IsEmpty, $"{_faults.Count} faults:\n{string.Join("\n\n", _faults)}");
    }

    private async Task CompareBatch(int[] seeds)
    {
        if (_faults.Count >= 10 || await Disagreement(seeds) is not { } fault)
        {
            return;
        }
        // Halving finds the fewest neighbours with which the fault still shows.
        int before = _faults.Count;
        foreach (int[] half in seeds.Length > 1 ? seeds.Chunk((seeds.Length + 1) / 2) : [])
        {
            await CompareBatch(half);
        }
        if (_faults.Count == before)
        {
            string path = Path.Combine(Directory.CreateDirectory(Path.Combine(Compiler.Root, "out", "differential")).FullName, $"{seeds[0]}.plot");
            await File.WriteAllTextAsync(path, Source(seeds));
            _faults.Enqueue($"{path}: {fault}");
        }
    }

    private static string Source(int[] seeds) => string.Concat(seeds.Select(ProgramGenerator.Program)) + Ending;

    private static async Task<string?> Disagreement(int[] seeds)
    {
        using var scratch = new Scratch().Write("main.plot", Source(seeds));
        Outcome interpreted, compiled;
        try
        {
            interpreted = await scratch.Plot("run", "--interpret", "main.plot");
            // Two refusals would agree too, so every program has to reach its end.
            if (!interpreted.Output.EndsWith(ProgramGenerator.EndMark(seeds[^1]) + "\n", StringComparison.Ordinal))
            {
                return $"the evaluator stopped early: {interpreted.Errors}";
            }
            compiled = await Compiler.Run(scratch.Folder, ["run", "main.plot"], environment: Compiler.Frugal);
        }
        catch (OperationCanceledException)
        {
            return "it does not end";
        }
        static string[] Lines(Outcome outcome) => [.. outcome.Output.Split('\n'), outcome.Errors.Split('\n')[0], $"status {outcome.Status}"];
        return Lines(interpreted).Zip(Lines(compiled)).Where(pair => pair.First != pair.Second)
            .Select(pair => $"\n  interpreted: {pair.First}\n  compiled:    {pair.Second}\n  {Lines(compiled)[^2]}").FirstOrDefault();
    }
}
