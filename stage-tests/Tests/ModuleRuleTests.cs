namespace Plot.StageTests;

/// <summary>What <c>plot check plot-src</c> refuses in the language's own modules. One run reports many faults.</summary>
public class ModuleRuleTests
{
    private const string BackEnd = "plot-src/csharp/lists.plot";

    [Theory]
    [InlineData(BackEnd, "def peeking(t) resolve-block([], t)", "`resolve-block` is not defined; it is private to @compiler@plot@")]
    [InlineData(BackEnd, "def printing(e) unparse(e)", "it is exported by @unparser@plot@, which this module does not import")]
    [InlineData(BackEnd, "def in-scopation(t is fragment) []", "`in-scopation` is already defined by @compiler@plot@")]
    [InlineData(BackEnd, "def packed-class(other is string) other", "`packed-class` already has a method for these types")]
    [InlineData("plot-src/runtime/sorting.plot", "def quoting() `1`", "this needs `instantiate`, from @compiler@plot@")]
    public async Task AFaultIsPlacedAtItsLine(string path, string line, string message)
    {
        using var scratch = new Scratch().Copy("plot-src");
        int number = Append(scratch, path, line);
        var outcome = await scratch.Plot("check", "plot-src");
        Assert.StartsWith($"{path}:{number}:", outcome.Errors, StringComparison.Ordinal);
        Assert.Contains(message, outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task APrivateHelperTakesOverNothing()
    {
        using var scratch = new Scratch().Copy("plot-src");
        Append(scratch, BackEnd, "def resolve-block(expressions, inner is local-scope) false");
        Assert.Equal(new Outcome(0, "", ""), await scratch.Plot("stage", "--core", "plot-src", "-o", "next", "--reuse", Path.Combine(Compiler.Root, "out", "stage2")));
        var changed = scratch.Contents("next").Except(scratch.Contents(Path.Combine(Compiler.Root, "out", "stage2"))).Select(file => file.Name);
        Assert.Equal(["plot.cs", "plot.csharp.cs", "plot.csharp.dll", "plot.dll"], changed);
    }

    [Fact]
    public async Task EarlyFilesKeepToTheBootSubset()
    {
        const string Early = "plot-src/compiler/early/bodies.plot";
        (string Line, string What)[] faults =
        [
            ("def f1() 1/3", "the token `1/3`"), ("def f2() 1e3", "the token `1e3`"), ("def f3(x) ~ x", "`~`"),
            ("def f4(x) try x() on e is error 0", "`try`"), ("def f5(x) x as integer", "`as`"), ("def f6(x) map(_ + 1, x)", "a `_` among"),
            ("def f7(d) d[1, default: 2]", "a keyword argument"), ("def f8() [1 => 2]", "a dictionary with entries"),
            ("def f9(key: size) size", "a key parameter"), ("def f10(x is 0 .. 9) x", "a range as a type"),
            ("def f11(n) for i from 0 below n by 2 collect i", "`by`"), ("def f12(s) for x in s, until x collect x", "an `until` clause"),
            ("def f13(x) #\"?(x + \\\"a\\\")\"", "a string inside an insertion"), ("def f14(x, result: y is integer) x", "a result type"),
            ("def f15(x) block result: x", "a `result:` line"), ("def f16([a, b]) a", "a pattern"), ("def f17(s) for [a] in s collect a", "a pattern"),
        ];
        using var scratch = new Scratch().Copy("plot-src");
        int[] numbers = [.. faults.Select(fault => Append(scratch, Early, fault.Line))];
        string errors = (await scratch.Plot("check", "plot-src")).Errors;
        Assert.All(faults.Zip(numbers), each => Assert.Contains(
            errors.Split('\n'), line => line.StartsWith($"{Early}:{each.Second}:", StringComparison.Ordinal) && line.Contains($"error: {each.First.What}", StringComparison.Ordinal)));
    }

    // Returns the number of the new line.
    private static int Append(Scratch scratch, string path, string line)
    {
        File.AppendAllText(scratch[path], line + "\n");
        return File.ReadLines(scratch[path]).Count();
    }
}
