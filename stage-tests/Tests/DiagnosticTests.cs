using System.Text.RegularExpressions;

namespace Plot.StageTests;

/// <summary>What a single mark in a case cannot say: which lines get errors, their notes, and warnings.</summary>
public partial class DiagnosticTests
{
    private const string Twice = "defmacro twice ?x => `?x + ?x`";

    [Theory]
    [InlineData("def f(x):\n  x\nprint(f(1))\nprint('ab')\nprint(1 2)\n# it's late\n", "1 4 5 6")]
    [InlineData("def f(x) {\n  x\n}\nif true\n  1 2\nelse\n  3\ndef xs = [\n1,\n2\n]\n)\n", "1 5 8")]
    [InlineData(Twice + " )\nprint(twice 1)\ndefmacro four ?x => `twice twice ?x`\nprint(four 1)\nprint(1 2)\n", "1 5")]
    [InlineData("defclass a : =\ndefclass b is a\ndefclass c is b\nprint(1 2)\n", "1 4")]
    [InlineData("defmacro m => helper()\ndef helper() (1\nprint(m)\nprint(1 2)\n", "2 4")]
    [InlineData("import: nowhere\nprint(twice 1)\n", "1")]
    [InlineData("print(1 2)\nprint(\"a)\nprint(\"b\")\nprint(\"c\")\n", "1 2")]
    [InlineData("print(a)\nprint(b)\nprint(a)\n", "1 2")]
    [InlineData("def f()\n  print(a)\n  b := a\n  c(b)\n", "2 3 4")]
    public async Task EachIndependentErrorIsReportedOnce(string source, string lines)
    {
        var outcome = await Check(source);
        Assert.Equal((1, lines), (outcome.Status, LinesWith("error", outcome)));
    }

    [Fact]
    public async Task ErrorsStopAtTwenty()
    {
        var outcome = await Check(string.Concat(Enumerable.Repeat("print(1 2)\n", 30)));
        Assert.Equal(string.Join(' ', Enumerable.Range(1, 20)), LinesWith("error", outcome));
        Assert.EndsWith("stopped after 20 errors\n", outcome.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("`?x + )`")]
    [InlineData("`?x + nowhere`")]
    public async Task AnErrorInATemplateNamesTheChainOfMacros(string template)
    {
        var outcome = await Check($"defmacro inner ?x => {template}\ndefmacro outer ?x => `if true then inner ?x`\nouter 1\n");
        Assert.Equal("3", LinesWith("error", outcome));
        Assert.EndsWith("""
            ^
              note: in the expansion of `inner`, defined at p.plot:1
              note: in the expansion of `outer`, defined at p.plot:2

            """, outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task AFailedPatternNamesTheTokenTheChoicesAndTheMacro() => Assert.Equal("""
        p.plot:2:10: error: expected `times` or `rounds`, but found `print`
          2 | repeat 3 print(1)
            |          ^^^^^
          note: in this call of `repeat`, defined at p.plot:1

        """, (await Check("defmacro repeat ?n { times | rounds } ?:block => block\nrepeat 3 print(1)\n")).Errors);

    [Fact]
    public async Task AComparisonThatWasMeantToAssignGetsAWarningInEveryRun()
    {
        using var scratch = new Scratch().Write("p.plot", """
            def total := 0
            def items = [1]
            for i from 1 to 3
              total = total + i
            items[0] = 2
            def bump() total = total + 1
            def zero?() total = 0
            if total = 0 then print(total = 1)
            """);
        var cache = new Dictionary<string, string?> { ["PLOT_CACHE"] = scratch["cache"] };
        var outcome = await Compiler.Run(scratch.Folder, ["p.plot"], environment: cache);
        Assert.Equal((0, "false\n", "4 5 6"), (outcome.Status, outcome.Output, LinesWith("warning", outcome)));
        Assert.Contains("to assign, write `:=`", outcome.Errors, StringComparison.Ordinal);
        Assert.Equal(outcome, await Compiler.Run(scratch.Folder, ["p.plot"], environment: cache));
        Assert.Equal(new Outcome(0, "true\n", ""), await scratch.Plot("eval", "true = true"));
    }

    private static async Task<Outcome> Check(string source)
    {
        using var scratch = new Scratch().Write("p.plot", source);
        return await scratch.Plot("check", "p.plot");
    }

    private static string LinesWith(string severity, Outcome outcome) => string.Join(' ',
        from match in Diagnostic().Matches(outcome.Errors) where match.Groups[2].Value == severity select match.Groups[1].Value);

    [GeneratedRegex(@"^p\.plot:(\d+):\d+: (\w+):", RegexOptions.Multiline)]
    private static partial Regex Diagnostic();
}
