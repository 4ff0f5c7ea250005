namespace Plot.StageTests;

/// <summary>A program whose surroundings give out: its memory, its output or its disk.</summary>
public sealed class ProcessTests : IDisposable
{
    private const string Hoard = "def kept = stack()\ndef hoard() while true push(kept, [1, 2, 3])\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(Hoard + "hoard()", "run")]
    [InlineData(Hoard + "hoard()", "run", "--interpret")]
    [InlineData("def chain := false\nwhile true chain := [chain]", "run")]
    [InlineData("def text := \"a\"\nwhile true text := text + text", "run")]
    [InlineData(Hoard + "defmacro m => hoard()\nm", "check")]
    public async Task RunningOutOfMemoryIsAnError(string source, params string[] command)
    {
        var outcome = await InLittleMemory(source, command);
        Assert.Equal(1, outcome.Status);
        Assert.Matches(@"^(main\.plot:\d+:\d+|plot): error: out of memory\n", outcome.Errors);
    }

    [Fact]
    public async Task AProgramCanCatchThatAndRunOutAgain() => Assert.Equal(
        new Outcome(0, "out of memory\nout of memory\n", ""),
        await InLittleMemory("""
            def kept := false
            for round from 1 to 2
              kept := stack()
              try (while true push(kept, [1, 2, 3])) on e is host-error print(e.message)
            """, "run"));

    [UnixFact]
    public async Task AClosedOutputPipeEndsItQuietly()
    {
        _scratch.Write("main.plot", "while true try print(\"y\") on e is error false\n").Write("long.plot", string.Concat(Enumerable.Repeat("print(1)\n", 2000)));
        foreach (string command in new[] { "run main.plot", "run --interpret main.plot", "emit long.plot" })
        {
            var outcome = await _scratch.Shell($"{{ \"$plot\" {command}; echo $? >status; }} | head -c 1");
            Assert.Equal((1, "", "141\n"), (outcome.Output.Length, outcome.Errors, await File.ReadAllTextAsync(_scratch["status"])));
        }
    }

    [UnixFact]
    public async Task AFullDiskIsAnIoError()
    {
        _scratch.Write("main.plot", "import: system\ntry write-file(\"big\", join(1 .. 9999, \" \")) on e is io-error print(\"full\")\n");
        Assert.Equal(new Outcome(0, "full\n", ""), await _scratch.Shell($"{Shell.DiskFullAfter(1024)} \"$plot\" run --interpret main.plot"));
    }

    private Task<Outcome> InLittleMemory(string source, params string[] command) => Compiler.Run(
        _scratch.Write("main.plot", source).Folder, [.. command, "main.plot"], environment: new() { ["DOTNET_GCHeapHardLimit"] = "0x6000000" });
}
