namespace Plot.StageTests;

/// <summary>Programs as large as other programs write them, and what happens past the limits. Each has 1.5 GB of heap.</summary>
public class SizeTests
{
    [Fact]
    public Task LongListLiteral() => Prints("1250025000", $"print(reduce(\\+, 0, [0{Each(50_000, i => $", {i}")}]))");

    [Fact]
    public Task LongListLiteralIsFreshEachTime() =>
        Prints("[0]", $"def table() [[0]{Each(300, i => $", [{i}, #a]")}]\ntable()[0][0] := 9\ntable()[0] := 9\nprint(table()[0])");

    [Fact]
    public Task LongListLiteralSharesItsLocals() =>
        Prints("[299, 300, 300]", $"block\n  def n := 0\n  def step() n := n + 1\n  print([n{Each(300, _ => ", step()")}, n][-3 .. -1])");

    [Fact]
    public Task LongTableIsEvaluatedInOrder() => Prints(
        "true", $"def n := 0\ndef count() n := n + 1\nprint([0 => [0]{Each(5_000, i => $", {i} => [count()]")}][4321] = [4321])");

    [Fact]
    public Task LongChainOfTests() =>
        Prints("3998", $"def f(x)\n  if x = 0 then 0\n{Each(2_000, i => $"  elseif x = {i} then {2 * i}\n")}print(f(1999))");

    [Fact]
    public Task LongSum() => Prints("15003", $"def f(x) x{Each(5_000, _ => " + x")}\nprint(f(3))");

    [Fact]
    public Task ManyDefinitionsInOneMethod() =>
        Prints("5003", $"def f(v0)\n{Each(5_000, i => $"  def v{i} = v{i - 1} + 1\n")}  v5000\nprint(f(3))");

    [Fact]
    public Task ManyMethodsInOneFile() =>
        Prints("10003", $"def f0(x) x\n{Each(10_000, i => $"def f{i}(x) f{i - 1}(x) + 1\n")}print(f10000(3))");

    [Fact]
    public Task ManyMethodsOfOneFunction() => Prints("19998", $"{Each(10_000, i => $"def f(x is {i} .. {i}) {2 * i}\n")}print(f(9999))");

    [Fact]
    public Task CyclicDataPrints() => Prints("[[...], [1 => ...], knot(end: ...)]", """
        defclass knot ()
          end := false
        def items, table, tied = values([0], [=>], knot())
        items[0] := items
        table[1] := table
        tied.end := tied
        print([items, table, tied])
        """);

    [Fact]
    public Task FileAtTheLimit() => Prints("1", "print(1) ;".PadRight(16 << 20, 'x'));

    [Fact]
    public async Task FilePastTheLimit() => Assert.Equal(
        new Outcome(1, "", "plot: error: cannot read main.plot: it is larger than the limit of 16 MB\n"), await Run(new string(' ', (16 << 20) + 1)));

    [UnixFact]
    public async Task EndlessInput()
    {
        using var scratch = new Scratch();
        Assert.EndsWith("it is larger than the limit of 16 MB\n", (await scratch.Shell("\"$plot\" - </dev/zero")).Errors, StringComparison.Ordinal);
    }

    [Fact]
    public Task MacrosAtTheLimit() => Prints("0", Countdown(2_000));

    [Fact]
    public Task MacrosPastTheLimit() => Fails("`m` nests without end", Countdown(2_001));

    [Fact]
    public Task NestingAtTheLimit() => Prints("1", $"print({Nested(2_499)})");

    [Theory]
    [InlineData(2_500)]
    [InlineData(100_000)]
    public Task NestingPastTheLimit(int depth) => Fails("nested more than 2500 deep", $"print({Nested(depth)})");

    [Fact]
    public Task EndlessMacro() => Fails("`m` nests without end", "defmacro m ?e => `1 + (m ?e)`\nprint(m 1)");

    [Fact]
    public Task EndlessRecursion() => Fails("stack overflow", "def f(x) 1 + f(x)\nf(1)");

    [Fact]
    public Task EndlessRecursionInAMacro() => Fails("stack overflow", "def f(x) 1 + f(x)\ndefmacro m ?e => f(1)\nm 1");

    private static string Each(int count, Func<int, string> text) => string.Concat(Enumerable.Range(1, count).Select(text));

    private static string Countdown(int from) =>
        $"defmacro m ?n is literal =>\n  def less = n - 1\n  if n = 0 then 0 else `m ?less`\ndef zero = m {from}\nprint(zero)";

    private static string Nested(int depth) => new string('(', depth) + "1" + new string(')', depth);

    private static async Task Prints(string expected, string source) => Assert.Equal(new Outcome(0, expected + "\n", ""), await Run(source));

    private static async Task Fails(string message, string source)
    {
        var outcome = await Run(source);
        Assert.Equal(1, outcome.Status);
        Assert.Matches($@"^main\.plot:\d+:\d+: error: .*{message}", outcome.Errors);
    }

    private static async Task<Outcome> Run(string source)
    {
        using var scratch = new Scratch().Write("main.plot", source);
        return await Compiler.Run(scratch.Folder, ["run", "main.plot"], environment: new() { ["DOTNET_GCHeapHardLimit"] = $"{1536 << 20:X}" });
    }
}
