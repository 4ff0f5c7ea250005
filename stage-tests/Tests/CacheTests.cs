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

    // The optimizer has not seen that function either, so it must not keep the list packed.
    [Fact]
    public async Task EachRunHasWhatAMacroDefinesThroughEval()
    {
        _scratch.Write("main.plot", """
            import: compiler
            defmacro prepare => eval(token-stream("def spoil = fun(items) items[0] := 0.5")) and 1
            prepare
            def xs = list#(2, 1)
            spoil(xs)
            print(xs[0] + 1)
            """);
        await Prints("1.5");
        await Prints("1.5");
    }

    [Fact]
    public async Task RunsWhenTheFolderCannotBeMade()
    {
        _scratch.Write("cache", "a file is in the way");
        await Prints("11");
    }

    [Fact]
    public async Task NoticesANewFileThatHidesAnImport()
    {
        Directory.CreateDirectory(_scratch["lib"]);
        File.Move(_scratch["far.plot"], _scratch["lib/far.plot"]);
        await Prints("11");
        _scratch.Write("far.plot", "export: def base = 20\n");
        await Prints("21");
    }

    [UnixFact]
    public async Task RunsWhenTheFolderIsReadOnlyOrFull()
    {
        await Prints("11");
        var before = _scratch.Edit("far.plot", "10", "20").Contents("cache");
        var readOnly = await _scratch.Shell($"chmod 500 cache; PLOT_PATH=lib {Shell.HeedingPermissions} \"$plot\" main.plot; chmod 700 cache");
        Assert.Equal(new Outcome(0, "21\n", ""), readOnly);
        Assert.Equal(new Outcome(0, "21\n", ""), await _scratch.Shell($"{Shell.DiskFullAfter(1024)} \"$plot\" main.plot"));
        Assert.Equal(before, _scratch.Contents("cache"));
    }

    [UnixFact]
    public async Task AKillInMidWriteLeavesNoEntry()
    {
        Assert.Equal(Shell.KilledStatus, (await _scratch.Shell($"{Shell.KilledAfter(1024)} \"$plot\" main.plot")).Status);
        Assert.EndsWith(".plot-partial", Entry, StringComparison.Ordinal);
        await Prints("11");
    }

    [UnixFact]
    public async Task IsPrivateAndTrustsNothingThatOthersCouldHaveWritten()
    {
        // The macro speaks whenever the program is compiled.
        _scratch.Write("main.plot", "defmacro loud => print(\"compiling\") or 1\nloud\n");
        var outcome = await _scratch.Shell("""
            umask 0
            "$plot" main.plot; ls -ld cache cache/* | cut -c 1-10
            echo private; "$plot" main.plot
            echo open entry; chmod 666 cache/*; "$plot" main.plot
            echo open folder; chmod 777 cache; "$plot" main.plot
            """);
        Assert.Equal("compiling\ndrwx------\n-rw-------\nprivate\nopen entry\ncompiling\nopen folder\ncompiling\n", outcome.Output);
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
        await Compiler.Run(_scratch.Folder, ["run", "main.plot"], environment: new() { ["PLOT_CACHE"] = _scratch["cache"], ["PLOT_PATH"] = "lib" }));
}
