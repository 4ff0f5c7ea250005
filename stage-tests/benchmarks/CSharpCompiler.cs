using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Plot.Benchmarks;

/// <summary>Makes a Release assembly of one C# file, without the seconds that a project for each would cost.</summary>
internal static class CSharpCompiler
{
    // The runtime's defaults, except that C# is spared loading ICU, as PLOT is.
    private const string RuntimeSettings = """
        {
          "runtimeOptions": {
            "tfm": "net10.0",
            "framework": { "name": "Microsoft.NETCore.App", "version": "10.0.0" },
            "configProperties": { "System.Globalization.Invariant": true }
          }
        }
        """;

    private static readonly SyntaxTree ImplicitUsings =
        CSharpSyntaxTree.ParseText("global using System; global using System.Collections.Generic; global using System.Linq;");

    private static readonly MetadataReference[] Framework =
        [.. Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System.*.dll").Select(path => MetadataReference.CreateFromFile(path))];

    private static readonly CSharpCompilationOptions Release =
        new(OutputKind.ConsoleApplication, optimizationLevel: OptimizationLevel.Release, nullableContextOptions: NullableContextOptions.Enable);

    public static void Compile(string source, string assembly)
    {
        var program = CSharpSyntaxTree.ParseText(File.ReadAllText(source), path: source);
        var result = CSharpCompilation.Create(Path.GetFileNameWithoutExtension(assembly), [ImplicitUsings, program], Framework, Release).Emit(assembly);
        var faults = result.Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).ToList();
        if (faults.Count > 0)
        {
            throw new BenchmarkException(string.Join('\n', faults));
        }
        File.WriteAllText(Path.ChangeExtension(assembly, ".runtimeconfig.json"), RuntimeSettings);
    }
}
