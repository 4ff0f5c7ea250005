namespace Plot.StageTests;

/// <summary>Names, strings and file names that would mean something to C# stay text in what is generated.</summary>
public class OddTextTests
{
    private static readonly string[] Texts =
    [
        "int", "static", "this", "goto", "null", "var", "await", "class", "__arglist", "value", "code", "k", "self", "a_b", "a-b", "a--b", "a_2db",
        "*/", "/*", "// x", "\"", "\"\"\"", "\"\"\"\"u8;", "'", "\\", "\\u0022", "{0}", "$\"{x}\"", "a\nb", "\n\n", "a\rb", "\u0085", "\u2028", "\u2029",
        "\n#error x", "\0", "\u001A", "\uFEFF", "\u202E", "\u200D", "\U0001F600", "\U00010428", "9lives", "entry(0)", "plot library, format 9\n",
    ];

    // Each text is a string, a quoted name, a class, a slot, a function, a parameter, a key, a captured variable and an exit.
    private static readonly string Definitions = string.Concat(Texts.Select((text, i) => $"""
        defclass \"{Escaped("c" + text)}" (x)
          \"{Escaped("s" + text)}" := x
        def \"{Escaped(text)}"(key: \"{Escaped(text)}")
          def \"{Escaped("v" + text)}" := \"{Escaped(text)}"
          block exit: \"{Escaped("e" + text)}"
            map(fun(x) \"{Escaped("e" + text)}"(\"{Escaped("v" + text)}" := \"{Escaped("v" + text)}" + x), [""])
        print(map(code@plot, \"{Escaped("s" + text)}"(\"{Escaped("c" + text)}"(\"{Escaped(text)}"(#\"{Escaped(text)}", "{Escaped(text)}")))))
        print(map(code@plot, spelling(#\"{Escaped(text)}")))
        ; {text.ReplaceLineEndings(" ")} */ {"\u2028"} "

        """)).Insert(0, "shadow: code\n");

    private static readonly string Expected = string.Concat(Texts.Select(text =>
        $"[{string.Join(", ", text.EnumerateRunes().Select(rune => rune.Value))}]\n").SelectMany(line => new[] { line, line }));

    [Fact]
    public async Task InAProgramAndInALibrary()
    {
        using var scratch = new Scratch().Write("odd.plot", Definitions).Write("main.plot", "import: odd\n");
        Assert.Equal(new Outcome(0, Expected, ""), await scratch.Plot("run", "main.plot"));
        Assert.Equal(new Outcome(0, "", ""), await scratch.Plot("build", "--library", "odd.plot", "-o", "."));
        File.Delete(scratch["odd.plot"]);
        Assert.Equal(new Outcome(0, Expected, ""), await scratch.Plot("run", "--interpret", "main.plot"));
    }

    [UnixFact]
    public async Task InAFileName()
    {
        const string Name = "a \"\"\"b' {é}\u2028\n#error $x; %d,=*";
        const string Source = $"*/\\u0022/{Name}.plot";
        using var scratch = new Scratch().Write(Source, "print(1)\nerror(\"stop\")\n");
        var cache = new Dictionary<string, string?> { ["PLOT_CACHE"] = scratch["cache"] };
        static void AssertStops(string path, Outcome outcome)
        {
            Assert.Equal((1, "1\n"), (outcome.Status, outcome.Output));
            Assert.StartsWith($"{path}:2:1: error: stop\n", outcome.Errors, StringComparison.Ordinal);
        }
        AssertStops(Source, await Compiler.Run(scratch.Folder, ["run", Source], environment: cache));
        string entry = Assert.Single(Directory.GetFiles(scratch["cache"]));
        var written = File.GetLastWriteTimeUtc(entry);
        AssertStops(Source, await Compiler.Run(scratch.Folder, ["run", Source], environment: cache));
        Assert.Equal(written, File.GetLastWriteTimeUtc(entry));

        Assert.Equal(new Outcome(0, "", ""), await scratch.Plot("build", Source, "-o", "app"));
        AssertStops($"{Name}.plot", await Compiler.Execute("dotnet", scratch["app"], [$"{Name}.dll"]));
        var refused = await scratch.Write("a:b.plot", "print(1)\n").Plot("build", "a:b.plot", "-o", "app");
        Assert.Contains("cannot be built under the name `a:b`", refused.Errors, StringComparison.Ordinal);
    }

    private static string Escaped(string text) => string.Concat(text.EnumerateRunes().Select(rune => $"\\u{{{rune.Value:X}}}"));
}
