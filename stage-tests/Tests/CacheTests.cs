namespace Plot.StageTests;

/// <summary>Whatever happens to the run cache, it never changes a result.</summary>
public sealed class CacheTests : IDisposable
{
    private readonly Scratch _scratch = new Scratch()
        .Write("main.plot", "import: near\nprint(answer())\n")
        .Write("near.plot", "import: far\nexport: def answer() base + 1\n")
        .Write("far.plot", "export: def base = 10\n");

    private string Entry => Assert.Single(Directory.GetFiles(_scratch["cache"]));

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task NoticesAChangeFarAlongTheImportsThatKeepsSizeAndDate()
    {
        await Prints("11");
        var written = File.GetLastWriteTimeUtc(_scratch["far.plot"]);
        _scratch.Edit("far.plot", "10", "20");
        File.SetLastWriteTimeUtc(_scratch["far.plot"], written);
        await Prints("21");
    }

    [Fact]
    public async Task ReplacesADamagedEntry()
    {
        await Prints("11");
        byte[] sound = await File.ReadAllBytesAsync(Entry), flipped = [.. sound];
        flipped[sound.Length / 2] ^= 1;
        foreach (byte[] damaged in new[] { [], sound[..(sound.Length / 2)], flipped })
        {
            await File.WriteAllBytesAsync(Entry, damaged);
            await Prints("11");
            Assert.Equal(sound, await File.ReadAllBytesAsync(Entry));
        }
    }

    [Fact]
    public async Task RunsWhenTheFolderCannotBeMade()
    {
        _scratch.Write("cache", "a file is in the way");
        await Prints("11");
    }

    [Fact]
    public async Task IsPrivateAndMayBeReadOnly()
    {
        await Prints("11");
        if (!OperatingSystem.IsWindows())
        {
            const UnixFileMode readable = UnixFileMode.UserRead | UnixFileMode.UserExecute;
            Assert.Equal(readable | UnixFileMode.UserWrite, File.GetUnixFileMode(_scratch["cache"]));
            File.SetUnixFileMode(_scratch["cache"], readable);
            _scratch.Edit("far.plot", "10", "20");
            await Prints("21");
            File.SetUnixFileMode(_scratch["cache"], readable | UnixFileMode.UserWrite);
        }
    }

    [Fact]
    public async Task TwoRunsAtOnceLeaveOneSoundEntry()
    {
        await Task.WhenAll(Prints("11"), Prints("11"));
        var written = File.GetLastWriteTimeUtc(Entry);
        await Prints("11");
        Assert.Equal(written, File.GetLastWriteTimeUtc(Entry));
    }

    private async Task Prints(string expected) => Assert.Equal(
        new Outcome(0, expected + "\n", ""),
        await Compiler.Run(_scratch.Folder, ["run", "main.plot"], environment: new() { ["PLOT_CACHE"] = _scratch["cache"] }));
}
