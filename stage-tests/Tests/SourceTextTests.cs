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

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static async Task<Outcome> Run(byte[] bytes)
    {
        using var scratch = new Scratch();
        await File.WriteAllBytesAsync(scratch["main.plot"], bytes);
        return await scratch.Plot("run", "--interpret", "main.plot");
    }
}
