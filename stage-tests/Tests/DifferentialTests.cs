using System.Globalization;

namespace Plot.StageTests;

/// <summary>The evaluator and optimized code must agree. For a long run, set PLOT_TEST_PROGRAMS to a number of programs.</summary>
public class DifferentialTests
{
    private const int Snippets = 25;

    public static TheoryData<int> Seeds =>
        [.. Enumerable.Range(0, int.Parse(Environment.GetEnvironmentVariable("PLOT_TEST_PROGRAMS") ?? "4", CultureInfo.InvariantCulture))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task GeneratedProgramRunsAlikeBothWays(int seed)
    {
        using var scratch = new Scratch().Write("main.plot", new ProgramGenerator(seed).Program(Snippets));
        var interpreted = await scratch.Plot("run", "--interpret", "main.plot");
        var compiled = await scratch.Plot("run", "main.plot");

        // Two refusals would agree too, so the program has to reach its last snippet.
        Assert.True(interpreted.Output.Contains($"<{Snippets - 1}>", StringComparison.Ordinal), interpreted.Errors);
        Assert.Equal(interpreted.Errors.Split('\n')[0], compiled.Errors.Split('\n')[0]);
        Assert.Equal(interpreted.Output, compiled.Output);
        Assert.Equal(interpreted.Status, compiled.Status);
    }
}
