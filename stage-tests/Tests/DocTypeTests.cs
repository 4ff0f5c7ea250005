namespace Plot.StageTests;

public class DocTypeTests
{
    [Theory]
    [InlineData("=", "def (a is integer) = (b is integer)")]
    [InlineData("[", "s is string, i is integer")]
    [InlineData("string", "def string(c is character)")]
    public async Task PagesNameOnlyTypesThatProgramsCanUse(string name, string listedOnce)
    {
        using var scratch = new Scratch();
        string page = (await scratch.Plot("doc", name)).Output;
        Assert.Single(page.Split('\n'), line => line.Contains(listedOnce, StringComparison.Ordinal));
        Assert.DoesNotMatch("is (small-integer|big-integer|vector|cell|host-object)", page);
    }
}
