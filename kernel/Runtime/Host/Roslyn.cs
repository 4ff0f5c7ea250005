using System.Globalization;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace Plot.Kernel;

/// <summary>The door to the C# compiler. Nothing else mentions its types, so it is loaded only to compile.</summary>
internal static class Roslyn
{
    private static readonly string[] CoreAssemblies =
        ["System.Private.CoreLib", "System.Runtime", "System.Runtime.Numerics", "System.Collections", "System.Console"];

    // Assemblies that were built for older versions of .NET name its types through these.
    private static readonly string[] Facades = ["netstandard", "mscorlib"];

    private static readonly List<string> Imported = [];

    private static EmitOptions WithPdb => new(false, DebugInformationFormat.Embedded);

    /// <summary>Lets all later primitives use the assembly at a path.</summary>
    public static void Refer(string path) => Imported.Add(path);

    /// <summary>Most of a short compilation goes on loading Roslyn. An empty one, on another core, gets to its later parts first.</summary>
    public static void WarmUp() => Task.Run(() => CSharpCompilation.Create("empty", options: new(OutputKind.DynamicallyLinkedLibrary))
        .Emit(new MemoryStream(), options: WithPdb.WithRuntimeMetadataVersion("v4")));

    /// <summary>
    /// Compiles a C# text into the bytes of an executable assembly. It can use the kernel, the core of .NET or
    /// with <paramref name="allOfDotNet"/> the whole, and the assemblies in a list of paths.
    /// If the text has <c>#line</c> directives, it holds a PDB.
    /// </summary>
    public static byte[] Compile(string name, string source, Value assemblies, bool allOfDotNet)
    {
        var tree = CSharpSyntaxTree.ParseText(source);
        var options = new CSharpCompilationOptions(
            OutputKind.ConsoleApplication, optimizationLevel: OptimizationLevel.Release, deterministic: true, warningLevel: 0);
        var references = References(allOfDotNet).Concat(Strings(assemblies).Select(Reference));
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create(name, [tree], references, options)
            .Emit(image, options: tree.GetRoot().ContainsDirectives ? WithPdb : null);
        return result.Success
            ? image.ToArray()
            : throw new InvalidOperationException(
                "the generated C# has a fault: " + string.Join("\n", Errors(result.Diagnostics).Take(10)));
    }

    internal static IEnumerable<MetadataReference> References(bool allOfDotNet)
    {
        string folder = RuntimeEnvironment.GetRuntimeDirectory();
        var paths = allOfDotNet
            ? Directory.GetFiles(folder, "System*.dll").Where(path => !path.Contains(".Native", StringComparison.Ordinal))
            : CoreAssemblies.Select(name => Path.Combine(folder, name + ".dll"));
        var imported = Imported.Count == 0 ? [] : Facades.Select(name => Path.Combine(folder, name + ".dll")).Concat(Imported);
        return paths.Order(StringComparer.Ordinal).Append(typeof(Value).Assembly.Location).Union(imported).Select(Reference);
    }

    internal static IEnumerable<Diagnostic> Errors(IEnumerable<Diagnostic> diagnostics) =>
        diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    /// <summary>What keeps a text from being exactly one C# expression, or null.</summary>
    internal static string? SyntaxFault(string text)
    {
        var expression = SyntaxFactory.ParseExpression(text);
        return expression.ContainsDirectives
            ? "a directive is no expression"
            : Errors(expression.GetDiagnostics()).FirstOrDefault()?.GetMessage(CultureInfo.InvariantCulture);
    }

    internal static string[] Strings(Value list) => list.Vector.To(item => item.Text.Chars);

    private static MetadataReference Reference(string path) => MetadataReference.CreateFromFile(path);
}
