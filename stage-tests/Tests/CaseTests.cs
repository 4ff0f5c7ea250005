namespace Plot.StageTests;

// Two classes, so that xunit runs them side by side.

public class CompiledCaseTests
{
    public static TheoryData<string> Cases => MarkedProgram.In("stage-tests/cases", "examples");

    [Theory]
    [MemberData(nameof(Cases))]
    public Task DoesWhatItsCommentsSay(string path) => MarkedProgram.Check(Path.Combine(Compiler.Root, path), interpret: false);
}

public class InterpretedCaseTests
{
    [Theory]
    [MemberData(nameof(CompiledCaseTests.Cases), MemberType = typeof(CompiledCaseTests))]
    public Task DoesWhatItsCommentsSay(string path) => MarkedProgram.Check(Path.Combine(Compiler.Root, path), interpret: true);
}
