using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;

namespace Plot.Kernel;

/// <summary>
/// Gives the evaluator a function for each primitive. A script costs the same for one primitive as for hundreds, so
/// all that are waiting are compiled together when the first is needed.
/// </summary>
internal static class Primitives
{
    private static readonly List<Primitive> Waiting = [];

    /// <summary>The function for a C# expression, given its parameters' names and C# types, and its result type.</summary>
    public static Function Add(Value names, Value types, Value result, Value expression)
    {
        Waiting.Add(new Primitive(Roslyn.Strings(names), Roslyn.Strings(types), result.Text.Chars, expression.Text.Chars));
        return Waiting[^1];
    }

    /// <summary>What the C# compiler has against a function from <see cref="Add"/>, or null.</summary>
    public static string? FaultIn(Value function)
    {
        CompileWaiting();
        return ((Primitive)function.Function).Fault;
    }

    private static void CompileWaiting()
    {
        var batch = Waiting.FindAll(primitive => (primitive.Fault = Roslyn.SyntaxFault(primitive.Expression)) is null);
        Waiting.Clear();
        while (batch.Count > 0)
        {
            var options = ScriptOptions.Default.WithReferences(Roslyn.References(allOfDotNet: true))
                .WithImports("System", "System.Runtime.CompilerServices", "Plot.Kernel")
                .WithOptimizationLevel(OptimizationLevel.Release);
            // The script takes a program's name, for which the kernel's types are visible.
            var script = CSharpScript.Create(ScriptFor(batch), options).GetCompilation().WithAssemblyName("plot-program");
            using var image = new MemoryStream();
            var errors = Roslyn.Errors(script.Emit(image).Diagnostics).ToList();
            if (errors.Count == 0)
            {
                var classes = Assembly.Load(image.ToArray()).GetTypes().Where(type => type.BaseType == typeof(Function))
                    .ToDictionary(type => type.Name);
                foreach (var (i, primitive) in batch.Index())
                {
                    primitive.Compiled = (Function)Activator.CreateInstance(classes[$"P{i}"])!;
                }
                return;
            }
            foreach (var error in errors)
            {
                int index = int.Parse(error.Location.GetMappedLineSpan().Path, CultureInfo.InvariantCulture);
                batch[index].Fault ??= error.GetMessage(CultureInfo.InvariantCulture);
            }
            batch.RemoveAll(primitive => primitive.Fault is not null);
        }
    }

    // Each primitive gets its index as a file name, which is how an error finds its way back.
    // The evaluator records the place of every call, so a primitive that is told its place gets none.
    private static string ScriptFor(List<Primitive> batch) =>
        "const long place = 0;\n"
        + string.Concat(batch.Select((primitive, i) => $"#line 1 \"{i}\"\n{primitive.Declaration($"P{i}")}\n"));

    private sealed class Primitive(string[] names, string[] types, string result, string expression) : Deferred
    {
        public readonly string Expression = expression;
        public Function? Compiled;
        public string? Fault;

        public string Declaration(string className)
        {
            var positions = Enumerable.Range(0, names.Length);
            bool few = names.Length <= 4;
            string entry = few
                ? $"public override Value Call{names.Length}({string.Join(", ", positions.Select(i => $"Value a{i}"))})"
                : "protected override Value Run(Value[] a)";
            string call = $"Body({string.Join(", ", positions.Select(i => Unwrap(types[i], few ? $"a{i}" : $"a[{i}]")))})";
            string parameters = string.Join(", ", positions.Select(i => $"{types[i]} @{names[i]}"));
            return $"internal sealed class {className} : Function {{ {entry} {{ {Return(call)} }}"
                + $" static {result} Body({parameters}) => {Expression}\n; }}";
        }

        protected override Function Load() =>
            FaultIn(this) is { } fault ? throw new InvalidOperationException($"{fault}, in {Expression}") : Compiled!;

        private static string Unwrap(string type, string value) => type switch
        {
            "Value" => value,
            "long" => value + ".Small",
            "double" => value + ".Float",
            "bool" => value + ".IsTrue",
            "string" => value + ".Text.Chars",
            _ => $"{value}.Host<{type}>()",
        };

        private string Return(string call) => result switch
        {
            "void" => $"{call}; return Value.False;",
            "Value" or "long" or "double" or "bool" or "string" => $"return Value.Of({call});",
            _ => $"return Value.OfHost({call});",
        };
    }
}
