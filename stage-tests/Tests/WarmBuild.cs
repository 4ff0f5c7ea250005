using Plot.Kernel;

namespace Plot.StageTests;

/// <summary>
/// Runs a program as checked code in a quarter of the time of <c>plot run --checked</c>, most of which goes on loading Roslyn.
/// The C# comes from <c>plot emit --checked</c>, and the Roslyn of the tests' own process compiles it.
/// </summary>
internal static class WarmBuild
{
    private static readonly Lazy<Task<string>> Folder = new(CopyOfCompiler);

    public static async Task<Outcome> RunChecked(string folder, string name)
    {
        var emitted = await Compiler.Run(folder, ["emit", "--checked", name], environment: Compiler.Frugal);

        // Errors, warnings and what macros print are part of the outcome, and a primitive may need more of .NET.
        if (emitted.Errors != "" || Directory.EnumerateFiles(folder, "*.plot").Any(path => HasPrimitive(path, name)))
        {
            return await Compiler.Run(folder, ["run", "--checked", name], environment: Compiler.Frugal);
        }
        string home = await Folder.Value, program = Path.Combine(home, $"{Guid.NewGuid():N}.dll");
        var language = Vector.List(Value.Of(Path.Combine(home, "plot.dll")));
        await File.WriteAllBytesAsync(program, Kernel.Roslyn.Compile("plot-program", emitted.Output, language, allOfDotNet: false));
        return await Compiler.Execute("dotnet", folder, ["exec", "--runtimeconfig", Path.Combine(home, "plot.runtimeconfig.json"), program]);
    }

    // A file with no expectations is there to be imported.
    private static bool HasPrimitive(string path, string name) => File.ReadAllText(path) is var text
        && text.Contains("defprimitive", StringComparison.Ordinal) && (Path.GetFileName(path) == name || !MarkedProgram.IsMarked(text));

    // A built program has to lie beside the language's assemblies.
    private static async Task<string> CopyOfCompiler()
    {
        string copy = Path.Combine(Compiler.Root, "out", "checked-cases");
        if (Directory.Exists(copy))
        {
            Directory.Delete(copy, recursive: true);
        }
        Directory.CreateDirectory(copy);
        foreach (string file in Directory.GetFiles(Path.GetDirectoryName(await Compiler.Command())!))
        {
            File.Copy(file, Path.Combine(copy, Path.GetFileName(file)));
        }
        return copy;
    }
}
