using System.Globalization;

namespace Plot.StageTests;

/// <summary>The environment variables that make a run of the tests longer. docs/limits.md lists them.</summary>
internal static class Setting
{
    public static int Number(string name, int usual) =>
        Environment.GetEnvironmentVariable("PLOT_TEST_" + name) is { Length: > 0 } text ? int.Parse(text, CultureInfo.InvariantCulture) : usual;

    public static string[] Words(string name, string usual) =>
        (Environment.GetEnvironmentVariable("PLOT_TEST_" + name) is { Length: > 0 } text ? text : usual).Split(' ', ',');
}
