using CliWrap;

namespace Plot.Benchmarks;

/// <summary>One program's best run in each of the four languages.</summary>
internal sealed record Comparison(string Name, Measurement Plot, Measurement CSharp, Measurement Chez, Measurement Sbcl)
{
    private const int Rounds = 3;

    private static readonly string[] Languages = ["PLOT", "C#", "Chez", "SBCL"];

    public double TimeToLisp => Plot.Milliseconds / Math.Min(Chez.Milliseconds, Sbcl.Milliseconds);

    public double TimeToCSharp => Plot.Milliseconds / CSharp.Milliseconds;

    public double MemoryToCSharp => Plot.Mebibytes / CSharp.Mebibytes;

    public static double GeometricMean(IEnumerable<Comparison> comparisons, Func<Comparison, double> ratio) =>
        Math.Exp(comparisons.Average(comparison => Math.Log(ratio(comparison))));

    /// <summary>The languages take turns, so that a busy spell on the machine does not fall on just one of them.</summary>
    public static async Task<Comparison> Measure(string name)
    {
        Console.Error.WriteLine($"measuring {name}");
        Command[] commands = await Build(name);
        var rounds = new List<Measurement[]>();
        while (rounds.Count < Rounds)
        {
            var round = new Measurement[commands.Length];
            for (int i = 0; i < commands.Length; i++)
            {
                round[i] = await Processes.Measure(commands[i]);
            }
            CheckAnswers(round);
            rounds.Add(round);
        }
        Measurement Best(int language) => Measurement.Best(rounds.Select(round => round[language]));
        return new(name, Best(0), Best(1), Best(2), Best(3));
    }

    private static async Task<Command[]> Build(string name)
    {
        string stem = Path.Combine(Folders.NamesIn(Folders.HeldOut).Contains(name) ? Folders.HeldOut : Folders.Programs, name, name);
        return
        [
            await Builds.Plot(stem + ".plot", Folders.Fresh(name, "plot")),
            Builds.CSharp(stem + ".cs", Folders.Fresh(name, "csharp")),
            await Builds.Chez(stem + ".ss", Folders.Fresh(name, "chez")),
            await Builds.Sbcl(stem + ".lisp", Folders.Fresh(name, "sbcl")),
        ];
    }

    private static void CheckAnswers(Measurement[] round)
    {
        if (round.Any(run => run.Answer != round[0].Answer))
        {
            throw new BenchmarkException("the answers differ" + string.Concat(Languages.Zip(round, (language, run) => $"\n  {language}: {run.Answer}")));
        }
    }
}
