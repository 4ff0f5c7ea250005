namespace Plot.StageTests;

public class TestCommandTests
{
    [Theory]
    [InlineData("check 1 + 2 = 4", "the left side is 3\n  note: the right side is 4")]
    [InlineData("check 1 < 2 and not member?(5, [5])", "argument 1 is 5\n  note: argument 2 is [5]")]
    [InlineData("check false", "the check failed")]
    [InlineData("check-error key-error do 1 / 0", "but got arithmetic-error")]
    [InlineData("check-error key-error do 3", "but the block returned 3")]
    [InlineData("error(\"oops\")", "oops")]
    public async Task AFailureSaysWhyAndTheNextTestGoesOn(string line, string expected)
    {
        using var scratch = new Scratch()
            .Write("t.plot", $"import: testing\ndeftest \"first\"\n  {line}\ndeftest \"second\" check true\n");
        var outcome = await scratch.Plot("test", "t.plot");
        Assert.Equal((1, "t.plot: 1 passed, 1 failed\n"), (outcome.Status, outcome.Output));
        Assert.StartsWith("t.plot:3:", outcome.Errors, StringComparison.Ordinal);
        Assert.Contains(expected, outcome.Errors, StringComparison.Ordinal);
        Assert.Contains("in the test \"first\"", outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task AFolderRunsJustItsTestsAndFailsIfOneDoes()
    {
        using var scratch = new Scratch()
            .Write("all/a.plot", "import: testing\ndeftest \"a\" check true\n")
            .Write("all/deep/b.plot", "import: system, testing\ndeftest \"b\" check true\n")
            .Write("all/program.plot", "print(\"not a test\")\n");
        var passing = await scratch.Plot("test", "all");
        Assert.Equal((0, "all/a.plot: 1 passed\nall/deep/b.plot: 1 passed\n2 files, all passed\n"),
            (passing.Status, passing.Output.Replace('\\', '/')));

        Assert.Equal(1, (await scratch.Write("all/c.plot", "import: testing\ncheck nowhere\n").Plot("test", "all")).Status);
    }

    [Fact]
    public async Task QuittingDoesNotHideAFailure()
    {
        using var scratch = new Scratch().Write("t.plot", "import: system, testing\ndeftest \"first\" check false\nquit(0)\n");
        var outcome = await scratch.Plot("test", "t.plot");
        Assert.Equal((1, "t.plot: 0 passed, 1 failed\n"), (outcome.Status, outcome.Output));
    }

    [Fact]
    public async Task FindingNoTestsIsAFailure()
    {
        using var scratch = new Scratch().Write("all/program.plot", "1\n");
        Assert.Equal(1, (await scratch.Plot("test", "all")).Status);
        Assert.Equal(1, (await scratch.Plot("test", "missing")).Status);
        Assert.Equal(2, (await scratch.Plot("test")).Status);
    }
}
