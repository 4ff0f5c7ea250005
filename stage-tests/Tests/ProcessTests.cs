namespace Plot.StageTests;

/// <summary>A program whose surroundings give out: its memory, its output or its disk.</summary>
public sealed class ProcessTests : IDisposable
{
    private const string Hoard = "def kept = stack()\ndef hoard() while true push(kept, [1, 2, 3])\n";

    // Small objects fill the heap to the last byte, where a stack that fails to double leaves room.
    private const string Chain = "def chain := false\ndef hoard() while true chain := [chain]\n";

    private const string OutOfMemory = @"^(main\.plot:\d+:\d+|plot): error: out of memory\n";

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
        Assert.Matches(OutOfMemory, outcome.Errors);
    }

    [Theory]
    [InlineData("run")]
    [InlineData("run", "--interpret")]
    public async Task AProgramCanCatchThatAndRunOutAgain(params string[] command) => Assert.Equal(
        new Outcome(0, string.Concat(Enumerable.Repeat("out of memory\n", 8)), ""),
        await InLittleMemory(Chain + """
            for round from 1 to 8
              chain := false
              try hoard() on e is host-error print(e.message)
            """, command));

    [Theory]
    [InlineData("run")]
    [InlineData("run", "--interpret")]
    public async Task CleanupsAndHandlersHaveRoomToWork(params string[] command) => Assert.Equal(
        new Outcome(0, "cleaned 9999\nout of memory 9999\n", ""),
        await InLittleMemory(Chain + """
            def work() try length(map(list, 1 .. 9999)) on e is type-error 0
            try
              do
                hoard()
              cleanup: print("cleaned ", work())
            on e is host-error print(e.message, " ", work())
            """, command));

    [Theory]
    [InlineData("run")]
    [InlineData("run", "--interpret")]
    public async Task AProgramThatNeverLetsGoEndsWithTheError(params string[] command)
    {
        var outcome = await InLittleMemory(Chain + """
            print("started")
            for round from 1 to 4
              try hoard() on e is host-error false
            hoard()
            """, command);
        Assert.Equal((1, "started\n"), (outcome.Status, outcome.Output));
        Assert.Matches(OutOfMemory, outcome.Errors);
    }

    [Fact]
    public async Task RunningOutDoesNotShowTheTraceOfAnEarlierError()
    {
        var outcome = await InLittleMemory(Chain + """
            def stumble() [error("earlier")]
            try [stumble()] on e is error false
            hoard()
            """, "run", "--interpret");
        Assert.Matches(OutOfMemory, outcome.Errors);
        Assert.DoesNotContain("main.plot:4", outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task ARecursionDoesNotKeepRoomForAWideListAtEachLevel()
    {
        var outcome = await InLittleMemory("""
            def wide = list#(integer("200000"), "leaf")
            def tree(depth) if depth = 0 then [] else [wide, tree(depth - 1)]
            def width(t) if t is list then length(for child in t collect width(child)) else t
            print(width(tree(60)))
            """, "run");
        Assert.Equal(new Outcome(0, "2\n", ""), outcome);
    }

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
