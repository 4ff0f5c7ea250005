using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Plot.StageTests;

/// <summary>PLOT that uses other assemblies, and C# that uses PLOT.</summary>
public class DotNetTests
{
    private const string Asker = """
        import: "lib/Outer.dll"
        export: defprimitive answer() is integer "Outer.Answer()"

        """;

    [Fact]
    public async Task TheExamplesWork()
    {
        using var scratch = new Scratch().Copy("examples/dotnet");
        string folder = scratch["examples/dotnet"];
        Task<Outcome> DotNet(params string[] arguments) => Compiler.Execute("dotnet", folder, arguments);

        var built = await DotNet("build", "Units", "-o", "bin", "--disable-build-servers");
        Assert.True(built.Status == 0, built.Output);
        Assert.Equal(Printed("The high was 77.0 F\n"), await Compiler.Run(folder, ["weather.plot"]));

        Assert.Equal(Printed(""), await Compiler.Run(folder, ["build", "bills.plot", "-o", "bin/bills"]));
        Assert.Equal(Printed("With the tip: 10005\nAda pays 5003\nBo pays 5002\nbills.plot:13: nobody is left to pay\n"),
            await DotNet("run", "--project", "Diner", "--disable-build-servers"));
    }

    [Fact]
    public async Task AnAssemblyServesEveryWayOfRunning()
    {
        using var scratch = WithAssemblies(new Scratch(), 1).Write("asker.plot", Asker)
            .Write("p.plot", "import: asker\ndefmacro early => answer()\nprint(early, answer())\n");
        var cache = new Dictionary<string, string?> { ["PLOT_CACHE"] = scratch["cache"] };
        Task<Outcome> Run() => Compiler.Run(Path.GetTempPath(), [scratch["p.plot"]], environment: cache);
        Assert.Equal(Printed("11\n"), await Run());
        Assert.Equal(Printed("11\n"), await Run());

        // Only the assembly that the imported one depends on changes. The macro's digit shows that the cache noticed.
        Assemble(scratch["lib/Inner.dll"], InnerSource(2));
        Assert.Equal(Printed("22\n"), await Run());
        Assert.Equal(Printed("22\n"), await scratch.Plot("run", "--interpret", "p.plot"));
        Assert.Equal(Printed("2\n"), await Compiler.Run(scratch.Folder, ["repl"], Asker + "answer()\n"));
        Assert.Equal(Printed(Asker), await scratch.Plot("expand", "asker.plot"));

        Assert.Equal(Printed(""), await scratch.Plot("build", "--library", "asker.plot", "-o", "."));
        File.Delete(scratch["asker.plot"]);
        Assert.Equal(Printed(""), await scratch.Plot("build", "p.plot", "-o", "built"));
        Directory.Delete(scratch["lib"], recursive: true);
        Assert.Equal(Printed("22\n"), await Compiler.Execute("dotnet", scratch.Folder, ["built/p.dll"]));

        File.Delete(scratch["built/Inner.dll"]);
        Assert.Contains("needs the assembly", (await Compiler.Execute("dotnet", scratch.Folder, ["built/p.dll"])).Errors);
    }

    [Theory]
    [InlineData("\"nowhere.dll\"", "there is no file nowhere.dll")]
    [InlineData("\"p.plot\"", "cannot load p.plot as a .NET assembly")]
    [InlineData("\"a\\0\"", "is not a path")]
    [InlineData("\"\"", "is not a path")]
    [InlineData("42", "the path of a .NET assembly as a string")]
    public async Task ABadImportIsRefusedAtItsLine(string operand, string expected)
    {
        using var scratch = new Scratch().Write("p.plot", $"print(1)\nimport: {operand}\n");
        var outcome = await scratch.Plot("p.plot");
        Assert.Equal((1, ""), (outcome.Status, outcome.Output));
        Assert.StartsWith("p.plot:2:1: error: ", outcome.Errors, StringComparison.Ordinal);
        Assert.Contains(expected, outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task ValuesErrorsAndThreadsCrossToPlotAndBack()
    {
        using var scratch = WithAssemblies(new Scratch(), 7).Write("guest.plot", Asker + """
            def calls := 0
            export: def tally() calls := calls + 1
            export: def same(x) x
            export: def shown(x) show(x)
            export: def square(x) x * x
            export: def depth(n) if n = 0 then 0 else depth(n - 1) + 1
            export: defprimitive call-back(f is host("Func<long>")) is integer "f()"
            print("loaded")
            """);
        Assert.Equal(Printed(""), await scratch.Plot("build", "guest.plot", "-o", "built"));
        Directory.Delete(scratch["lib"], recursive: true);
        Assemble(scratch["host.dll"], """
            using System;
            using System.Collections.Generic;
            using System.Threading.Tasks;
            var guest = Plot.PlotLibrary.Load("built/guest.dll");
            void Try(Func<object> call)
            {
                try { Console.WriteLine(call()); } catch (Exception e) { Console.WriteLine(e.Message); }
            }
            object[] all =
                [null, true, 1, ulong.MaxValue, 0.5f, 'c', "é", new[] { 1 }, new Dictionary<string, int> { ["k"] = 2 }];
            Try(() => guest.Call("shown", [all]));
            Try(() => guest.Call("shown", guest.Call("same", [all]) as object));
            Try(() => guest.Call("shown", null) + " " + guest.Call("shown", new[] { "a" }));
            Try(() => guest.Call("square", long.MaxValue).GetType().Name + " " + guest.Call("SQUARE", 1.5));
            Try(() => guest.Call("same", Console.Out) == Console.Out);
            Try(() => guest.Call("depth", 500_000));
            Parallel.For(0, 1000, _ => guest.Call("tally"));
            Try(() => guest.Call("call-back", new Func<long>(() => (long)guest.Call("tally"))));
            Try(() => guest.Call("square", "text"));
            Try(() => guest.Call("sqare", 1));
            Try(() => Plot.PlotLibrary.Load("built/guest.dll").Call("answer"));
            Try(() => Plot.PlotLibrary.Load("other.dll"));
            """, scratch["built/Plot.Kernel.dll"]);
        File.Copy(scratch["built/Plot.Kernel.dll"], scratch["Plot.Kernel.dll"]);
        File.Copy(scratch["built/guest.runtimeconfig.json"], scratch["host.runtimeconfig.json"]);
        Assert.Equal(Printed("""
            loaded
            [false, true, 1, 18446744073709551615, 0.5, 'c', "é", [1], ["k" => 2]]
            [false, true, 1, 18446744073709551615, 0.5, 'c', "é", [1], ["k" => 2]]
            false ["a"]
            BigInteger 2.25
            True
            500000
            1001
            guest.plot:7: no method of * accepts (string, string)
            the library does not export `sqare`; did you mean `square`?
            7
            this process already runs a PLOT program, and cannot hold two

            """), await Compiler.Execute("dotnet", scratch.Folder, ["host.dll"]));
    }

    private static Outcome Printed(string output) => new(0, output, "");

    private static string InnerSource(int answer) => $"public static class Inner {{ public static long Answer() => {answer}; }}";

    private static Scratch WithAssemblies(Scratch scratch, int answer)
    {
        Directory.CreateDirectory(scratch["lib"]);
        Assemble(scratch["lib/Inner.dll"], InnerSource(answer));
        Assemble(scratch["lib/Outer.dll"], "public static class Outer { public static long Answer() => Inner.Answer(); }",
            scratch["lib/Inner.dll"]);
        return scratch;
    }

    // Far quicker than dotnet build.
    private static void Assemble(string path, string source, params string[] references)
    {
        var tree = CSharpSyntaxTree.ParseText(source);
        bool runs = tree.GetRoot().ChildNodes().Any(node => node.IsKind(SyntaxKind.GlobalStatement));
        var framework = Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System*.dll")
            .Where(file => !file.Contains(".Native", StringComparison.Ordinal));
        using var image = File.Create(path);
        var result = CSharpCompilation.Create(Path.GetFileNameWithoutExtension(path), [tree],
            framework.Concat(references).Select(file => MetadataReference.CreateFromFile(file)),
            new(runs ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary)).Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
    }
}
