namespace Plot.StageTests;

public class ReplTests
{
    [Theory]
    [InlineData("1 + 2\n\"a\"\n1 = 2\nprint(5)\n", "3\n\"a\"\nfalse\n5\n")]
    [InlineData("def f(x)\n  def y = x\n\n  y + 1\nf(1)", "2\n")]
    [InlineData("if false\n  1\nelse 2\n[1,\n 2\n]\n\"a\nb\"\n", "2\n[1, 2]\n\"a\\nb\"\n")]
    [InlineData("def f() g()\ndef g() 1\nf()\ndef g() 2\nf()\n", "1\n2\n")]
    [InlineData("defmacro m => 1\nm\ndefmacro m => 2\nm\ndef m = 3\nm\n", "1\n2\n3\n")]
    [InlineData("defclass p\n  x\ndef old = p(1)\ndefclass p\n  x\n  y\np(1, 2)\nold.x\ntry p(1) on e is no-method-error #gone\n",
        "p(x: 1, y: 2)\n1\n#gone\n")]
    [InlineData("defmacro twice ?x => `?x + ?x`\n:expand twice f(1)\n", "f(1) + f(1)\n")]
    [InlineData(";; Old.\ndef f(x) 1\n;; New.\ndef f(x) 2\n:doc f\n", "def f(x)\n    New.\n")]
    [InlineData("floor(7, 2)\nvalues(\"a\", false)\nvalues()\n", "3, 1\n\"a\", false\n")]
    [InlineData("1\n:quit\n2\n", "1\n")]
    [InlineData("", "")]
    [InlineData("\uFEFF1\n", "1\n")]
    [InlineData("import: system\nread-line()\nfirst\n2\n", "\"first\"\n2\n")]
    public async Task PipedEntriesPrintTheirValues(string input, string expected)
    {
        var outcome = await Compiler.Run(Compiler.Root, [], input);
        Assert.True(outcome.Status == 0, outcome.Errors);
        Assert.Equal(expected, outcome.Output);
    }

    [Theory]
    [InlineData("nowhere", "is not defined")]
    [InlineData("1 / 0", "division by zero")]
    [InlineData("1 +", "expected an expression")]
    [InlineData("\"caf\uFFFD\"", "not valid UTF-8")]
    [InlineData("export: nowhere", "not defined")]
    [InlineData("def deep(n) deep(n) + 1\ndeep(1)", "stack overflow")]
    public async Task AnErrorEndsOnlyItsEntry(string entry, string expected)
    {
        var outcome = await Compiler.Run(Compiler.Root, ["repl"], $"def kept = 7\n{entry}\nkept\n");
        Assert.Equal((1, "7\n"), (outcome.Status, outcome.Output));
        Assert.Contains(expected, outcome.Errors, StringComparison.Ordinal);
    }
}
