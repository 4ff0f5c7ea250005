namespace Plot.StageTests;

/// <summary>The scripts in stage-tests/scripts, which try plot among pipes, links, locks, signals and terminals.</summary>
public class ScriptTests
{
    private static readonly string Folder = Path.Combine(Compiler.Root, "stage-tests", "scripts");

    public static TheoryData<string> Scripts => [.. Directory.GetFiles(Folder, "*.sh").Select(path => Path.GetFileName(path))];

    [LinuxTheory]
    [MemberData(nameof(Scripts))]
    public async Task Passes(string script)
    {
        var outcome = await Compiler.Execute("bash", Folder, [script, await Compiler.Command()], environment: Compiler.Frugal);
        Assert.True(outcome.Status == 0, outcome.Output + outcome.Errors);
    }
}
