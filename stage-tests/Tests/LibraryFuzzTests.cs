using System.Text;
using System.Text.RegularExpressions;

namespace Plot.StageTests;

/// <summary>A damaged library either loads or gets a diagnostic. docs/limits.md tells how to try more of them.</summary>
public partial class LibraryFuzzTests
{
    // The first library is sound. Any other that is accepted must hold the same.
    private const string Driver = """
        import: system
        def contents(i) show(%constant@plot(library-constants@plot("shapes.dll", read-bytes@plot(string(i)), 0), 0))
        def sound = contents(0)
        for i from 1, while file-exists?(string(i))
          print(try if contents(i) = sound then "loads" else "wrong" on e is compile-error e.message)
        """;

    private readonly Random _random = new(Setting.Number("FIRST_SEED", 0));

    [Fact]
    public async Task AccidentsAreNoticed()
    {
        using var scratch = (await LibraryTests.Built()).Write("main.plot", Driver);
        byte[] sound = await File.ReadAllBytesAsync(scratch["shapes.dll"]);
        int count = 50 * Setting.Number("LIBRARIES", 20);
        for (int i = 0; i <= count; i++)
        {
            await File.WriteAllBytesAsync(scratch[$"{i}"], i == 0 ? sound : Damaged(sound));
        }
        var outcome = await scratch.Plot("run", "--interpret", "main.plot");
        Assert.True(outcome.Status == 0, outcome.Errors);
        string[] verdicts = outcome.Output.Split('\n')[..^1];
        Assert.Equal(count, verdicts.Length);
        Assert.Contains("loads", verdicts);
        Assert.Contains("shapes.dll is damaged, or is not a PLOT library", verdicts);
        Assert.All(verdicts, verdict => Assert.Matches("^(loads$|shapes.dll is (damaged|a library of format))", verdict));
    }

    // Another compiler's expansion may hold anything, and is ignored. The first line of the contents has to make sense.
    [Fact]
    public async Task NonsenseFromAnotherCompilerLoadsOrGetsADiagnostic()
    {
        using var scratch = await LibraryTests.Built();
        string[] lines = Identity().Replace(ContentsOf(scratch), "\"another\"").Split('\n', 2);
        string[][] parts = [.. lines.Select(line => Token().Matches(line).Select(match => match.Value).ToArray())];
        string Mutant(string[] tokens)
        {
            string[] source = parts[_random.Next(2)], mutant = [.. tokens];
            mutant[_random.Next(tokens.Length)] = source[_random.Next(source.Length)].Replace("\n", "", StringComparison.Ordinal);
            return string.Concat(mutant);
        }
        for (int i = Setting.Number("LIBRARIES", 20); i > 0; i--)
        {
            bool isSound = i % 4 == 0;
            string heading = isSound ? lines[0] : Mutant(parts[0]);
            var outcome = await Import(scratch, $"{heading}\n{Mutant(parts[1])}");
            Assert.True(
                outcome == new Outcome(0, "expanding\n" + LibraryTests.Answer, "") || !isSound && outcome.Status == 1 && Diagnostic().IsMatch(outcome.Errors),
                $"{heading}\ngave status {outcome.Status}: {outcome.Errors}");
        }
    }

    [Theory]
    [InlineData("instance(", "nonsense(")]
    [InlineData("entry(", "entry(9999")]
    [InlineData("list(\"shapes.plot\"", "list(entry(0)")]
    public async Task ContentsThatCannotBeBuiltAreDamage(string before, string after)
    {
        using var scratch = await LibraryTests.Built();
        var outcome = await Import(scratch, ContentsOf(scratch).Replace(before, after, StringComparison.Ordinal));
        Assert.StartsWith("client.plot:1:9: error: shapes.dll is damaged", outcome.Errors, StringComparison.Ordinal);
    }

    private static string ContentsOf(Scratch scratch) =>
        Contents().Match(Encoding.Latin1.GetString(File.ReadAllBytes(scratch["shapes.dll"]))).Groups[1].Value;

    // The checksum is put right, so that the damage gets past it.
    private static Task<Outcome> Import(Scratch scratch, string contents) =>
        scratch.Write("shapes.dll", $"PLOT library, format 1\n{Checksum(contents):X16}\n{contents}\n\n").Plot("run", "--interpret", "client.plot");

    private byte[] Damaged(byte[] sound)
    {
        int mark = sound.AsSpan().IndexOf("PLOT library"u8);
        int at = _random.Next(3) == 0 ? mark + _random.Next(48) : _random.Next(sound.Length), end = Math.Min(at + _random.Next(1, 600), sound.Length);
        return _random.Next(6) switch
        {
            0 => sound[..at],
            1 => [.. sound[..at], .. sound[end..]],
            2 => [.. sound[..end], .. sound[at..]],
            3 => [.. sound[..at], .. new byte[end - at], .. sound[end..]],
            4 => [.. sound[..at], "\n\r\"0123456789/.e-"u8[_random.Next(17)], .. sound[at..]],
            _ => [.. sound[..at], (byte)(sound[at] ^ 1 << _random.Next(8)), .. sound[(at + 1)..]],
        };
    }

    private static ulong Checksum(string text) =>
        Encoding.UTF8.GetBytes(text).Aggregate(0xCBF29CE484222325, (hash, part) => (hash ^ part) * 0x100000001B3);

    [GeneratedRegex("PLOT library, format 1\n[0-9A-F]{16}\n(.*?)\n\n", RegexOptions.Singleline)]
    private static partial Regex Contents();

    [GeneratedRegex(@"(""(\\.|[^""\\])*""|[\w-]+|.)[(), \n]*", RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex("\"[0-9A-F]{16}\"")]
    private static partial Regex Identity();

    // An error at a place, with none of the messages that a fault in the compiler's own code would give.
    [GeneratedRegex(@"^.*:\d+:\d+: error: (?!no method of|.*is not of type|Unable to cast|Object reference|Index was)")]
    private static partial Regex Diagnostic();
}
