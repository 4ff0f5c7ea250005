using System.Collections.Concurrent;

namespace Plot.StageTests;

/// <summary>The evaluator, optimized code and checked code must agree on generated programs. docs/limits.md tells how to run more.</summary>
public class DifferentialTests
{
    private static readonly int FirstSeed = Setting.Number("FIRST_SEED", 0);

    private readonly ConcurrentDictionary<int, string> _faults = [];

    [Fact]
    public async Task GeneratedProgramsRunAlikeEveryWay()
    {
        int count = Setting.Number("PROGRAMS", 200);

        // Alone, a program leaves more of the library unused, and the optimizer can assume more.
        var batches = Batch.Of(FirstSeed, count, Setting.Number("TOGETHER", Family.Size)).Concat(Batch.Of(FirstSeed + count, Math.Min(count - 1, 2), 1));
        await Parallel.ForEachAsync(batches, async (batch, _) => await Compare(batch));
        if (!_faults.IsEmpty)
        {
            Assert.Fail($"the lowest failing seed is {_faults.Keys.Min()}\n\n{string.Join("\n\n", _faults.OrderBy(fault => fault.Key).Select(fault => fault.Value))}");
        }
    }

    private async Task Compare(Batch batch)
    {
        // Once there is a fault, only a batch with a lower seed can tell more.
        if (_faults.Keys.Any(seed => seed < batch.Seeds[0] - Family.Kinds))
        {
            return;
        }
        if (Setting.Number("KEEP", 0) != 0)
        {
            await Save(batch, batch.Seeds[0]);
        }
        if (await Disagreement.In(batch) is { } found)
        {
            var fewest = await Narrow(found);
            int seed = fewest.Suspect ?? fewest.Batch.Seeds[^1];
            _faults[seed] = $"{await Save(fewest.Batch, seed)}, of {fewest.Batch.Seeds.Length} programs, {fewest.Description}";
        }
    }

    /// <summary>Finds the fewest programs that still disagree: the suspect alone, or else with half of the others, and so on.</summary>
    private static async Task<Disagreement> Narrow(Disagreement found)
    {
        int[] suspects = found.Suspect is { } seed ? [seed] : [], others = [.. found.Batch.Seeds.Except(suspects)];
        int[][] companies = [[], others[..(others.Length / 2)], others[(others.Length / 2)..]];
        foreach (int[] seeds in companies.Select(company => company.Concat(suspects).Order().ToArray()))
        {
            if (seeds.Length > 0 && seeds.Length < found.Batch.Seeds.Length && await Disagreement.In(new Batch(seeds), found.Mode) is { } smaller)
            {
                return await Narrow(smaller);
            }
        }
        return found;
    }

    private static async Task<string> Save(Batch batch, int seed)
    {
        string path = Path.Combine(Directory.CreateDirectory(Path.Combine(Compiler.Root, "out", "differential")).FullName, $"{seed}.plot");
        await File.WriteAllTextAsync(path, batch.Source());
        return path;
    }
}
