using System.Text.RegularExpressions;

namespace Plot.StageTests;

/// <summary>
/// A program that says in comments what it must do. <c>; expect: TEXT</c> is the next line of output.
/// <c>; error: TEXT</c> is an error at that line whose message holds the text; <c>; error-anywhere:</c> leaves the line open.
/// </summary>
internal static partial class MarkedProgram
{
    /// <summary>The marked programs in some folders of the checkout. A file with no marks is there to be imported.</summary>
    public static TheoryData<string> In(params string[] folders) =>
    [
        .. folders.SelectMany(folder => Directory.GetFiles(Path.Combine(Compiler.Root, folder), "*.plot", SearchOption.AllDirectories))
            .Where(path => IsMarked(File.ReadAllText(path)))
            .Select(path => Path.GetRelativePath(Compiler.Root, path)).Order(StringComparer.Ordinal),
    ];

    public static bool IsMarked(string text) => Mark().IsMatch(text);

    public static Task Check(string path, params string[] flags) =>
        Check(path, (folder, name) => Compiler.Run(folder, ["run", .. flags, name], environment: Compiler.Frugal));

    public static async Task Check(string path, Func<string, string, Task<Outcome>> run)
    {
        string name = Path.GetFileName(path);
        var marks = File.ReadAllLines(path).Select((line, i) => (Match: Mark().Match(line), Line: i + 1))
            .Where(mark => mark.Match.Success)
            .Select(mark => (Kind: mark.Match.Groups[1].Value, Text: mark.Match.Groups[2].Value, mark.Line)).ToList();
        Assert.NotEmpty(marks);
        var outcome = await run(Path.GetDirectoryName(path)!, name);

        var error = marks.Find(mark => mark.Kind != "expect");
        Assert.True(outcome.Status == (error.Kind is null ? 0 : 1), $"exit status {outcome.Status}: {outcome.Errors}");
        Assert.Equal(string.Concat(marks.Where(mark => mark.Kind == "expect").Select(mark => mark.Text + "\n")), outcome.Output);
        if (error.Kind is not null)
        {
            Assert.Matches(error.Kind == "error" ? $@"^{Regex.Escape(name)}:{error.Line}:\d+: error" : @"^.+\.plot:\d+:\d+: error", outcome.Errors);
            Assert.Contains(error.Text, Incidental().Replace(outcome.Errors, ""), StringComparison.OrdinalIgnoreCase);
        }
    }

    [GeneratedRegex("; (expect|error|error-anywhere): (.*)")]
    private static partial Regex Mark();

    // File names and quoted source lines, which would match almost anything.
    [GeneratedRegex(@"[\w-]+\.plot:|^\s*\d+ \|.*", RegexOptions.Multiline)]
    private static partial Regex Incidental();
}
