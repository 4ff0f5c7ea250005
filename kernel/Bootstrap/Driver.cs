using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Plot.Bootstrap;

/// <summary>Runs the stages, compares them, and installs the compiler in <c>out/bin</c>.</summary>
internal sealed class Driver(string root)
{
    private readonly string _root = Path.GetFullPath(root);
    private readonly Stopwatch _clock = Stopwatch.StartNew();

    private string Stamp => Out("bin", "bootstrapped-from");
    private string Scratch => Out("scratch");
    private Toolchain Tools => new(Out("roslyn"));

    // Roslyn derives the module id from the assembly's contents. It survives precompiling, so plot --version can print it too.
    private string StageHash => System.Reflection.Assembly.Load(File.ReadAllBytes(Out("stage2", "plot.dll"))).ManifestModule.ModuleVersionId.ToString("N");

    public int Bootstrap()
    {
        using var exclusive = Begin();
        string inputs = Folders.Hash(RuntimeInformation.FrameworkDescription, Toolchain.Kernel, Root("kernel"), Root("boot"), Root("plot-src"));
        string Record() => $"{inputs} {Folders.Hash("", Out("stage1"), Out("stage2"), Out("stage3"))}";
        if (File.Exists(Stamp) && File.Exists(Toolchain.Command(Out("bin"))) && File.ReadAllText(Stamp) == Record())
        {
            Console.WriteLine($"nothing changed: {StageHash}");
            return 0;
        }

        // Stage 0 keeps one core busy; the other precompiles Roslyn for the later stages.
        var roslyn = Task.Run(Tools.PrecompileRoslyn);
        try
        {
            Stage(0, "the kernel evaluates the compiler", AppContext.BaseDirectory, "stage0", ".");
        }
        finally
        {
            roslyn.GetAwaiter().GetResult();
        }
        Stage(1, "out/stage1 compiles plot-src", Tools.Assemble(Out("stage1"), Path.Combine(Scratch, "1"), precompile: false));
        Compare("out/stage1", "out/stage2");
        string compiler = Tools.Assemble(Out("stage2"), Path.Combine(Scratch, "2"), precompile: true);
        Stage(2, "out/stage2 compiles plot-src", compiler);
        Compare("out/stage2", "out/stage3");
        Install(compiler, Out("stage2"));
        File.WriteAllText(Stamp, Record());
        Console.WriteLine($"stages 1, 2 and 3 are equal: {StageHash}");
        return 0;
    }

    /// <summary>Has the installed compiler build its successor, with no check for a fixed point.</summary>
    public int Rebuild()
    {
        using var exclusive = Begin();
        if (!File.Exists(Toolchain.Command(Out("bin"))))
        {
            throw new BootstrapException("--quick needs a compiler to start from; bootstrap once without it");
        }
        // A stage runs long enough to gain from having .NET optimize its busy methods at once.
        Environment.SetEnvironmentVariable("DOTNET_TC_CallCountingDelayMs", "0");
        string stage = Path.Combine(Scratch, "stage");
        Toolchain.Run("the installed compiler", Toolchain.Command(Out("bin")), _root, "stage", "plot-src", "-o", stage);
        Tools.PrecompileRoslyn();
        Install(Tools.Assemble(stage, Path.Combine(Scratch, "next"), precompile: true), stage);
        Console.WriteLine($"rebuilt out/bin/plot in {_clock.Elapsed.TotalSeconds:F1} s");
        return 0;
    }

    public int Pack()
    {
        Bootstrap();
        Console.WriteLine($"packed {Path.GetRelativePath(_root, Package.Write(Out("bin"), Out("package")))}");
        return 0;
    }

    private FileStream Begin()
    {
        var exclusive = new FileStream(Out("bootstrap.lock"), FileMode.Create, FileAccess.Write, FileShare.None);
        Folders.Remove(Scratch);
        return exclusive;
    }

    private void Stage(int number, string description, string compiler, params string[] prefix)
    {
        string output = $"out/stage{number + 1}";
        var start = _clock.Elapsed;
        Folders.Remove(Root(output));
        Toolchain.Run($"stage {number}", Toolchain.Command(compiler), _root, [.. prefix, "stage", "plot-src", "-o", output]);
        Console.WriteLine($"stage {number}: {description,-34} -> {output} {(_clock.Elapsed - start).TotalSeconds,6:F1} s");
    }

    private void Compare(string earlier, string later)
    {
        if (Folders.FirstDifference(_root, earlier, later) is { } difference)
        {
            throw new BootstrapException($"no fixed point: {difference}");
        }
    }

    // The old compiler stays until the new one is whole and proven. It takes along what plot verify needs.
    private void Install(string compiler, string stage)
    {
        Folders.Copy(Root("plot-src"), Path.Combine(compiler, "sources", "plot-src"));
        File.Copy(Path.Combine(stage, "plot.dll"), Path.Combine(compiler, "sources", "plot.dll"));
        if (Directory.Exists(Out("bin")))
        {
            Directory.Move(Out("bin"), Path.Combine(Scratch, "old"));
        }
        Directory.Move(compiler, Out("bin"));
        Folders.Remove(Scratch);
    }

    private string Root(string path) => Path.Combine(_root, path);

    private string Out(params string[] path) => Path.Combine([_root, "out", .. path]);
}
