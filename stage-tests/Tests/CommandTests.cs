namespace Plot.StageTests;

/// <summary>The commands that compile: run, build, emit, check and eval.</summary>
public class CommandTests
{
    [Fact]
    public async Task ABuiltProgramRunsWithDotnet()
    {
        using var scratch = new Scratch().Write("greet.plot", "import: system\nprint(\"hello, \", join(command-line(), \" and \"))\n");
        Assert.Equal(new Outcome(0, "", ""), await scratch.Plot("build", "greet.plot", "-o", "app"));
        File.Delete(scratch["greet.plot"]);
        Assert.Equal(new Outcome(0, "hello, you and me\n", ""), await Compiler.Execute("dotnet", scratch["app"], ["greet.dll", "you", "me"]));
    }

    [Fact]
    public async Task LoopsAndLocalExitsBecomeJumps()
    {
        using var scratch = new Scratch().Write("sum.plot", """
            def first-above(limit)
              block exit: return
                for x = 0.5 then x * 2.0 if x > limit then return(x)
            print(first-above(100.0))
            """);
        string csharp = (await scratch.Plot("emit", "sum.plot")).Output;
        Assert.Matches(@"static double m_first_above\(double \w+\)", csharp);
        Assert.Contains("goto loop_", csharp, StringComparison.Ordinal);
        Assert.DoesNotContain("ExitFunction", csharp, StringComparison.Ordinal);
    }

    [Fact]
    public async Task CheckWarnsAndRunsNothing()
    {
        using var scratch = new Scratch().Write("lazy.plot", """
            defprotocol named
              label(x is named)
            defclass stone is named
            def half(n is integer) n / 2
            print(half("one"), half(1, 2))
            """);
        var outcome = await scratch.Plot("check", "lazy.plot");
        Assert.Equal((0, ""), (outcome.Status, outcome.Output));
        Assert.Contains("lazy.plot:3:1: warning: the class stone is a named, but has no method of label", outcome.Errors, StringComparison.Ordinal);
        Assert.Contains("lazy.plot:5:7: warning: no method of half accepts (string)", outcome.Errors, StringComparison.Ordinal);
        Assert.Contains("accepts (integer, integer): it takes 1 argument, but was given 2", outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task CheckFailsIfAnyFileHasAnError()
    {
        using var scratch = new Scratch().Write("bad.plot", "print(nothing-here)\nprint(nor-here)\n").Write("good.plot", "print(1)\n");
        var outcome = await scratch.Plot("check", "bad.plot", "good.plot");
        Assert.Equal(1, outcome.Status);
        Assert.Matches("(?s)^bad.plot:1:7: error.*bad.plot:2:7: error", outcome.Errors);
    }

    [Fact]
    public async Task CheckTakesTheFilesUnderAFolder()
    {
        using var scratch = new Scratch().Write("all/good.plot", "print(1)\n").Write("all/deep/bad.plot", "print(nothing-here)\n");
        var outcome = await scratch.Plot("check", "all");
        Assert.Equal(1, outcome.Status);
        Assert.Matches("^all.deep.bad.plot:1:7: error", outcome.Errors);
    }

    [Theory]
    [InlineData("expand")]
    [InlineData("emit")]
    public async Task WhatAMacroPrintsStaysOutOfTheOutput(string command)
    {
        using var scratch = new Scratch().Write("loud.plot", "defmacro loud => print(\"noise\") or 1\nprint(loud)\n");
        var outcome = await scratch.Plot(command, "loud.plot");
        Assert.Equal((0, "noise\n"), (outcome.Status, outcome.Errors));
        Assert.DoesNotContain("noise\n", outcome.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task NumericListsAndKeyArgumentsAreUnboxed()
    {
        using var scratch = new Scratch().Write("scale.plot", """
            def scaled(items, key: by = 1.0) for x in items collect x * by
            print(scaled(list#(3, 0.5), by: 2.0))
            """);
        string csharp = (await scratch.Plot("emit", "scale.plot")).Output;
        Assert.Matches(@"m_scaled\(Datum \w+, double \w+\)", csharp);
        Assert.Contains("Packed<double>.At(", csharp, StringComparison.Ordinal);
    }

    [Fact]
    public async Task EvalPrintsAValue() => Assert.Equal(new Outcome(0, "[3, \"a\"]\n", ""), await Compiler.Run(Compiler.Root, ["eval", "[1 + 2, \"a\"]"]));

    [Fact]
    public async Task ADashIsStandardInput() => Assert.Equal(new Outcome(0, "42\n", ""), await Compiler.Run(Compiler.Root, ["-"], "print(6 * 7)"));

    [Theory]
    [InlineData("run")]
    [InlineData("--frobnicate")]
    [InlineData("buidl", "x.plot")]
    [InlineData("app.dll")]
    [InlineData("build", "x.plot")]
    public async Task BadUsageHasStatusTwo(params string[] arguments) => Assert.Equal(2, (await Compiler.Run(Compiler.Root, arguments)).Status);
}
