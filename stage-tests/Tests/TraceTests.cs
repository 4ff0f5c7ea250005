using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Plot.StageTests;

/// <summary>The lines after an uncaught error, and the PDB that compiled code gets them from.</summary>
public class TraceTests
{
    private const string Shapes = """
        export: def area(r is number) r * r

        export: def report(x)
          print(area(x))
          x
        """;

    private const string Program = """
        import: shapes
        def main(x)
          def shown = report(x)
          [shown]
        main(string(area(2)))
        """;

    private static readonly string[] ProgramTrace = ["in report, called at main.plot:3", "in main, called at main.plot:5"];

    [Fact]
    public async Task CrossesFilesHoweverTheProgramRuns()
    {
        using var scratch = new Scratch().Write("shapes.plot", Shapes).Write("main.plot", Program);
        var cache = new Dictionary<string, string?> { ["PLOT_CACHE"] = scratch["cache"] };
        var compiled = await Compiler.Run(scratch.Folder, ["main.plot"], environment: cache);
        Assert.Equal("""
            shapes.plot:4:9: error: no method of area accepts (string)
              4 |   print(area(x))
                |         ^^^^^^^
              note: area has a method for (number) at shapes.plot:1
              in report, called at main.plot:3
              in main, called at main.plot:5

            """, compiled.Errors);
        Assert.NotEmpty(Directory.GetFiles(scratch["cache"]));
        Assert.Equal(compiled, await Compiler.Run(scratch.Folder, ["main.plot"], environment: cache));
        Assert.Equal(compiled, await scratch.Plot("run", "--interpret", "main.plot"));
    }

    [Fact]
    public async Task ABuiltProgramCarriesAPdb()
    {
        using var scratch = new Scratch().Write("shapes.plot", Shapes).Write("main.plot", Program);
        await scratch.Plot("build", "main.plot", "-o", "built");
        string[] lines = ["main.plot:3", "main.plot:4", "main.plot:5", "shapes.plot:1", "shapes.plot:4"];
        Assert.Equal(lines, PdbLines(scratch["built/main.dll"]));
        Assert.Equal(ProgramTrace, Trace(await Compiler.Execute("dotnet", scratch["built"], ["main.dll"])));

        using var elsewhere = new Scratch().Write("shapes.plot", Shapes).Write("main.plot", Program);
        await elsewhere.Plot("build", "main.plot", "-o", "built");
        Assert.Equal(File.ReadAllBytes(scratch["built/main.dll"]), File.ReadAllBytes(elsewhere["built/main.dll"]));
    }

    [Fact]
    public Task SurvivesCleanupsAndHandlersThatDecline() => BothWays("""
        def fail(x) [x[5]]
        def guarded(x)
          try
            for i from 1 to 2
              fail(x)
          on e is key-error 0
        def tidy(x)
          do [guarded(x)]
          cleanup: try error("another") on e is error 0
        print(try tidy([]) on e is io-error 0)
        """, "in fail, called at main.plot:5", "in guarded, called at main.plot:8", "in tidy, called at main.plot:10");

    [Fact]
    public Task FollowsADotNetExceptionThroughTheLibrary() => BothWays("""
        defprimitive parse(s is string) is integer "long.Parse(s)"
        def all(texts)
          [map(fun(s) parse(s) + 1, texts)]
        do all(["1", "x"])
        cleanup: print("done")
        """, "in fun, called at main.plot:3", "in all, called at main.plot:4");

    [Fact]
    public Task FindsTheLineWithinAnExpression() => BothWays("""
        def first-part(x) [x]
        def second-part(x) [x[1]]
        print(second-part([1, 2]))
        print(first-part(1),
              second-part([]),
              first-part(2))
        """, "in second-part, called at main.plot:5");

    [Fact]
    public Task FillsInInlinedCalls() => BothWays("""
        def inner(x) 1 + 6 / x
        def outer(x) 1 + inner(x)
        for i from 3 to 0 by -1
          print(outer(i))
        """, "in inner, called at main.plot:2", "in outer, called at main.plot:4");

    [Fact]
    public async Task AFailedTestHasOne()
    {
        using var scratch = new Scratch()
            .Write("main.plot", "import: testing\ndef third(x) x[2]\ndeftest \"short\"\n  third([])");
        Assert.Equal(["in third, called at main.plot:4"], Trace(await scratch.Plot("test", "main.plot")));
    }

    [Fact]
    public async Task FoldsDeepRecursion()
    {
        using var scratch = new Scratch()
            .Write("main.plot", "def down(n) if n = 0 then error(\"end\") else [down(n - 1)]\ndown(20015)");
        var again = Enumerable.Repeat("in down, called at main.plot:1", 8).ToArray();
        string[] expected = [.. again, "... 20,000 more", .. again[1..], "in down, called at main.plot:2"];
        Assert.Equal(expected, Trace(await scratch.Plot("run", "--interpret", "main.plot")));
        Assert.Matches(@"^\.\.\. [\d,]{5,} more$", Trace(await scratch.Plot("main.plot"))[8]);
    }

    [Fact]
    public Task AHandledErrorLeavesNoTraceBehind() => BothWays("""
        def fail() [error("first")]
        def problem = try fail() on e is error e
        signal(problem)
        """);

    [Fact]
    public async Task AFileNameStaysText()
    {
        string path = OperatingSystem.IsWindows() ? "a\u2028#error \u0085.plot" : "a*/*\"\n#error\r\\u0022\u2028\u0085\\";
        using var scratch = new Scratch().Write(path, "def \\\"f\\\"\\n*/ //\"(x) [x[1]]\n\\\"f\\\"\\n*/ //\"([])");
        Assert.EndsWith($"  in f\" */ //, called at {path}:2\n", (await scratch.Plot(path)).Errors, StringComparison.Ordinal);
    }

    private static async Task BothWays(string source, params string[] expected)
    {
        using var scratch = new Scratch().Write("main.plot", source);
        Assert.Equal(expected, Trace(await scratch.Plot("run", "--interpret", "main.plot")));
        Assert.Equal(expected, Trace(await scratch.Plot("run", "main.plot")));
    }

    private static string[] Trace(Outcome outcome)
    {
        Assert.Equal(1, outcome.Status);
        Assert.Matches(@"^\w+\.plot:\d+:\d+: error", outcome.Errors);
        return [.. outcome.Errors.Split('\n').Select(line => line.Trim()).Where(line => line.Split(' ')[0] is "in" or "...")];
    }

    private static string[] PdbLines(string path)
    {
        using var assembly = new PEReader(File.OpenRead(path));
        var entry = assembly.ReadDebugDirectory().Single(each => each.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
        using var provider = assembly.ReadEmbeddedPortablePdbDebugDirectoryData(entry);
        var pdb = provider.GetMetadataReader();
        return
        [
            .. pdb.MethodDebugInformation.SelectMany(method => pdb.GetMethodDebugInformation(method).GetSequencePoints())
                .Where(point => !point.IsHidden)
                .Select(point => $"{pdb.GetString(pdb.GetDocument(point.Document).Name)}:{point.StartLine}")
                .Distinct().Order(StringComparer.Ordinal),
        ];
    }
}
