namespace Plot.StageTests;

/// <summary>The optimizer's passes: their listings, and the checker that runs between them.</summary>
public class PassTests
{
    private const string Program = """
        import: system
        def fib(n) if n < 2 then n else fib(n - 1) + fib(n - 2)
        def sum(n)
          def total := 0
          for i in 1 .. n total := total + fib(i)
          fun() total
        print(sum(integer(command-line()[0]))())
        """;

    [Fact]
    public async Task EachPassHasAListingThatShowsItsWork()
    {
        using var scratch = new Scratch().Write("main.plot", Program);
        var listings = new Dictionary<string, string>();
        foreach (string line in (await scratch.Plot("emit", "--passes")).Output.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            var outcome = await scratch.Plot("emit", "--checked", "--after", line.Split(' ')[0], "main.plot");
            Assert.Equal((0, ""), (outcome.Status, outcome.Errors));
            listings[line.Split(' ')[0]] = outcome.Output;
        }

        void AssertFirstAfter(string pass, string text) =>
            Assert.Equal(pass, listings.First(listing => listing.Value.Contains(text, StringComparison.Ordinal)).Key);
        AssertFirstAfter("globals", "fun fib(n)");
        AssertFirstAfter("ranges", "last :=");
        AssertFirstAfter("loops", "jump loop(");
        AssertFirstAfter("types", "def sum(n is integer) is function");
        AssertFirstAfter("integers", "def sum(n is an integer from -2147483647 to 2147483647)");
        AssertFirstAfter("base-cases", "  front\n");
    }

    [Theory]
    [InlineData("there is no pass nonesuch; choose globals, ", "--after", "nonesuch", "main.plot")]
    [InlineData("give the name of a pass", "main.plot", "--after")]
    [InlineData("--passes takes no other argument", "--passes", "main.plot")]
    public async Task AMisuseIsExplained(string message, params string[] arguments)
    {
        using var scratch = new Scratch().Write("main.plot", Program);
        var outcome = await scratch.Plot(["emit", .. arguments]);
        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains(message, outcome.Errors, StringComparison.Ordinal);
    }

    /// <summary>A macro puts a pass into the list. It does its damage to each term of some class.</summary>
    [Theory]
    [InlineData("globals", "rewriting", "scopation-term", "inside@plot(t)", "the local `total` is used outside its scope")]
    [InlineData("globals", "rewriting", "scopation-term", "collation-term@plot([t, t])", "is introduced twice")]
    [InlineData("loops", "rewriting", "jump", "collation-term@plot([t, constant@plot(1)])", "a jump to `loop` is not the last step of that loop")]
    [InlineData("loops", "analysis", "local-reference", "constant@plot(1)", "are out of date")]
    [InlineData("closures", "analysis", "procedure", "(if not empty?(free@plot(usage@plot(t))) then pop(free@plot(usage@plot(t)))) and t or t", "uses `total`, but does not capture it")]
    [InlineData("types", "analysis", "procedure", "(for v in all-versions@plot(*compilation*@plot) %write-slot@plot(v, 0, #held-type, #none)) or t", "takes no value, but may get")]
    public async Task TheCheckerNamesABrokenPass(string earlier, string kind, string target, string damage, string complaint)
    {
        using var scratch = new Scratch().Write("main.plot", $"""
            defmacro break-a-pass =>
              def damage(t)
                def made = with-subterms@plot(damage, t)
                if \is(made, ${target}@plot) then (fun(t) {damage})(made) else made
              def passes = *passes*@plot
              add-{kind}@plot(#broken, "does damage", {(kind == "rewriting" ? "damage" : "map(damage, _)")})
              for i from length(passes) - 1 above 0, until pass-name@plot(passes[i - 1]) eq #{earlier}
                def added = passes[i]
                passes[i] := passes[i - 1]
                passes[i - 1] := added
              false
            break-a-pass
            {Program}
            """);
        var outcome = await scratch.Plot("emit", "--checked", "main.plot");
        Assert.Equal((1, ""), (outcome.Status, outcome.Output));
        Assert.Contains("checked: after the pass `broken`, ", outcome.Errors, StringComparison.Ordinal);
        Assert.Contains(complaint, outcome.Errors, StringComparison.Ordinal);
    }
}
