using System.Text;

namespace Plot.StageTests;

/// <summary>Source as people's editors save it.</summary>
public class SourceTextTests
{
    private const string Source = "def größe(x)\n        def text = \"a\nb\"\n        length(text) + x\nprint(größe(1))\n";

    private static readonly Dictionary<string, byte[]> Forms = new()
    {
        ["UTF-8"] = Utf8(Source),
        ["UTF-8 with a mark"] = Utf8("\uFEFF" + Source),
        ["UTF-16"] = Encoding.Unicode.GetBytes("\uFEFF" + Source),
        ["UTF-16, big-endian"] = Encoding.BigEndianUnicode.GetBytes("\uFEFF" + Source),
        ["UTF-32"] = Encoding.UTF32.GetBytes("\uFEFF" + Source),
        ["CRLF"] = Utf8(Source.ReplaceLineEndings("\r\n")),
        ["CR"] = Utf8(Source.ReplaceLineEndings("\r")),
        ["a tab beside spaces"] = Utf8(Source.Replace("        def", "\tdef", StringComparison.Ordinal)),
        ["trailing spaces"] = Utf8(Source.Replace(")\n", ") \t\n  \n", StringComparison.Ordinal)),
        ["no final newline"] = Utf8(Source.TrimEnd()),
        ["a #! line"] = Utf8("#!/usr/bin/env plot\n" + Source),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public async Task EveryFormMeansTheSame(string form) => Assert.Equal(new Outcome(0, "4\n", ""), await Run(Forms[form]));

    [Theory]
    [InlineData("caf\u00E9", "cafe\u0301")]
    [InlineData("caf\u00E9", "CAFE\u0301")]
    [InlineData("vi\u1EC7t", "vie\u0323\u0302t")]
    [InlineData("\u0439", "\u0438\u0306")]
    [InlineData("\u304C", "\u304B\u3099")]
    [InlineData("\uD55C", "\u1112\u1161\u11AB")]
    public async Task AccentsInNamesMayBeDecomposed(string composed, string decomposed) => Assert.Equal(
        new Outcome(0, "7\n", ""), await Run(Utf8($"def f(key: {composed}) {decomposed}\nprint(f({decomposed}: 7))")));

    [Theory]
    [InlineData("print(\u201Chi\u201D)", "1:7: error: \u201C is a curly quote")]
    [InlineData("print(1 +\u00A02)", "1:10: error: this is a non-breaking space")]
    [InlineData("p\0r\0", "1:2: error: this is a zero byte; if the file is UTF-16")]
    [InlineData("print(1)\u200B", "1:9: error: the character U+200B")]
    public async Task LookAlikesAreNamed(string source, string message) =>
        Assert.StartsWith("main.plot:" + message, (await Run(Utf8(source))).Errors, StringComparison.Ordinal);

    [Fact]
    public async Task ACodePageIsRefusedAtItsFirstAccent() => Assert.StartsWith(
        "main.plot:1:7: error: these bytes are not valid UTF-8", (await Run(Encoding.Latin1.GetBytes(Source))).Errors, StringComparison.Ordinal);

    [Theory]
    [InlineData(new byte[] { 0xFF, 0xFE, (byte)'1', 0, 0x00, 0xD8, (byte)'2', 0 }, "1:2")]
    [InlineData(new byte[] { 0xFE, 0xFF, 0, (byte)'1', 0, (byte)'\n', 0 }, "2:1")]
    [InlineData(new byte[] { (byte)';', 0xEF, 0xBF, 0xBD, (byte)'\r', (byte)'\n', (byte)';', 0xE9 }, "2:2")]
    public async Task OtherInvalidBytesAreFoundWhereTheyAre(byte[] bytes, string place) =>
        Assert.StartsWith($"main.plot:{place}: error: these bytes are not valid", (await Run(bytes)).Errors, StringComparison.Ordinal);

    [UnixFact]
    public async Task StandardInputIsReadLikeAFile()
    {
        using var scratch = new Scratch();
        await File.WriteAllBytesAsync(scratch["wide"], Forms["UTF-16"]);
        await File.WriteAllBytesAsync(scratch["legacy"], Encoding.Latin1.GetBytes("print(\"é\")"));
        var outcome = await scratch.Shell("cat wide | \"$plot\" run --interpret -; \"$plot\" run --interpret - <legacy");
        Assert.Equal("4\n", outcome.Output);
        Assert.StartsWith("<stdin>:1:8: error: these bytes are not valid UTF-8", outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task ReadFileTakesTheSameFormsAndNamesTheSameFaults()
    {
        const string Same = "the same";
        (byte[] Bytes, string Result)[] files =
        [
            .. Forms.Where(form => form.Key.StartsWith("UTF", StringComparison.Ordinal) || form.Key.StartsWith("CR", StringComparison.Ordinal))
                .Select(form => (form.Value, Same)),
            (Utf8("\u201C\uFFFD\u00A0"), "\u201C\uFFFD\u00A0"),
            ([], ""),
            (Encoding.Latin1.GetBytes(Source), "data is not valid UTF-8 at line 1, column 7; save it as UTF-8"),
            (Forms["UTF-16"][..^1], "data is not valid Unicode at line 5, column 16; save it as UTF-8"),
            (Encoding.Unicode.GetBytes("text"), "data seems to be UTF-16 with no byte order mark; save it with one, or as UTF-8"),
            (Encoding.BigEndianUnicode.GetBytes("text"), "data seems to be UTF-16 with no byte order mark; save it with one, or as UTF-8"),
        ];
        using var scratch = new Scratch().Write("plain", Source).Write("main.plot", $"""
            import: system
            for i from 0 below {files.Length}
              def text = try read-file(string("f", i, ".data")) on e is io-error split(e.message, string("f", i, "."))[1]
              print(if text = read-file("plain") then "{Same}" else text)
            """);
        foreach (var (i, file) in files.Index())
        {
            await File.WriteAllBytesAsync(scratch[$"f{i}.data"], file.Bytes);
        }
        Assert.Equal(new Outcome(0, string.Concat(files.Select(file => file.Result + "\n")), ""), await scratch.Plot("run", "--interpret", "main.plot"));
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static async Task<Outcome> Run(byte[] bytes)
    {
        using var scratch = new Scratch();
        await File.WriteAllBytesAsync(scratch["main.plot"], bytes);
        return await scratch.Plot("run", "--interpret", "main.plot");
    }
}
