using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using Plot.Kernel;

namespace Plot.Bootstrap;

/// <summary>Makes a stage's assembly ready to run, by putting the kernel, Roslyn and a launcher beside it.</summary>
internal sealed class Toolchain(string roslynFolder)
{
    private static readonly string Host = AppContext.BaseDirectory;
    private static readonly string Suffix = OperatingSystem.IsWindows() ? ".exe" : "";
    private static readonly string[] Roslyn = [.. Directory.GetFiles(Host, "Microsoft.CodeAnalysis*.dll").Order(StringComparer.Ordinal)];
    private static readonly string[] Editor = [.. "Plot.Prompt PrettyPrompt TextCopy".Split().Select(name => Path.Combine(Host, name + ".dll"))];

    public static string Kernel => typeof(Value).Assembly.Location;

    public static string Command(string folder) => Path.Combine(folder, "plot" + Suffix);

    public static void Run(string what, string program, string folder, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new BootstrapException($"{what} failed\n{output}".TrimEnd());
        }
    }

    /// <summary>Takes half a minute, so the result is kept until Roslyn or the runtime changes.</summary>
    public void PrecompileRoslyn()
    {
        string stamp = Path.Combine(roslynFolder, "made-from"), inputs = Folders.Hash(RuntimeInformation.FrameworkDescription + " generics", Roslyn);
        if (!File.Exists(stamp) || File.ReadAllText(stamp) != inputs)
        {
            Folders.Remove(roslynFolder);
            Precompile(Roslyn, roslynFolder, withFrameworkGenerics: true);
            File.WriteAllText(stamp, inputs);
        }
    }

    public string Assemble(string stage, string folder, bool precompile)
    {
        string[] own = [Kernel, Path.Combine(stage, "plot.dll")];
        string[] support = [Command(Host), Path.Combine(Host, "plot.runtimeconfig.json"), .. Directory.GetFiles(roslynFolder, "*.dll"), .. Editor];
        Directory.CreateDirectory(folder);
        foreach (string file in precompile ? support : [.. support, .. own])
        {
            File.Copy(file, Path.Combine(folder, Path.GetFileName(file)));
        }
        if (precompile)
        {
            Precompile(own, folder, withFrameworkGenerics: false);
        }
        return folder;
    }

    // The assemblies form one version bubble, so that they can inline each other. Roslyn uses .NET's collections over
    // its own structs; without their code, the JIT would compile 2,000 more methods at each start.
    private static void Precompile(string[] assemblies, string folder, bool withFrameworkGenerics)
    {
        string crossgen = typeof(Toolchain).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(a => a.Key == "Crossgen").Value + Suffix;
        var references = Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "*.dll").Concat(Roslyn).Union(assemblies);
        Directory.CreateDirectory(folder);
        foreach (string assembly in assemblies)
        {
            string[] generics = ["--opt-cross-module", "*", "--non-local-generics-module", Path.GetFileNameWithoutExtension(assembly)];
            Run("precompiling", crossgen, Host, [
                assembly, "-o", Path.Combine(folder, Path.GetFileName(assembly)), "-O", "--inputbubble",
                .. withFrameworkGenerics ? generics : [],
                .. assemblies.SelectMany(path => new[] { "--inputbubbleref", path }),
                .. references.Where(path => path != assembly).SelectMany(path => new[] { "-r", path }),
            ]);
        }
    }
}
