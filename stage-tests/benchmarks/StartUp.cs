using CliWrap;

namespace Plot.Benchmarks;

/// <summary>The best run of an empty .NET program, and of each way to run a one-line PLOT program.</summary>
internal sealed record StartUp(Measurement Empty, Measurement Cached, Measurement First, Measurement Interpreted)
{
    // These runs are short, so they are noisier than the programs' and cheaper to repeat.
    private const int Rounds = 5;

    public static async Task<StartUp> Measure()
    {
        Console.Error.WriteLine("measuring start-up");
        Command empty = Builds.CSharp(Path.Combine(Folders.StartUp, "empty.cs"), Folders.Fresh("start-up", "csharp"));
        var rounds = new List<StartUp>();
        while (rounds.Count < Rounds)
        {
            string cache = Folders.Fresh("start-up", "cache");
            var interpreted = await Hello(cache, "--interpret");
            var first = await Hello(Folders.Fresh("start-up", "cache"));
            var cached = await Hello(cache);
            rounds.Add(new(await Processes.Measure(empty), cached, first, interpreted));
        }
        Measurement Best(Func<StartUp, Measurement> way) => Measurement.Best(rounds.Select(way));
        return new(Best(round => round.Empty), Best(round => round.Cached), Best(round => round.First), Best(round => round.Interpreted));
    }

    private static async Task<Measurement> Hello(string cache, params string[] flags)
    {
        var command = Processes.Command(Folders.Plot, ["run", .. flags, Path.Combine(Folders.StartUp, "hello.plot")])
            .WithEnvironmentVariables(variables => variables.Set("PLOT_CACHE", cache));
        var run = await Processes.Measure(command);
        return run.Answer == "Hello" ? run : throw new BenchmarkException($"{command} printed \"{run.Answer}\", not \"Hello\"");
    }
}
