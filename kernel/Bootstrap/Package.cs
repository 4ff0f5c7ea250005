using System.IO.Compression;

namespace Plot.Bootstrap;

/// <summary>Writes the compiler's folder as the .NET tool <c>Plot.Compiler</c>, which is a zip file with two manifests.</summary>
internal static class Package
{
    private const string Version = "0.1.0", Tools = "tools/net10.0/any/";

    private const string Specification = $"""
        <?xml version="1.0" encoding="utf-8"?>
        <package xmlns="http://schemas.microsoft.com/packaging/2013/05/nuspec.xsd">
          <metadata>
            <id>Plot.Compiler</id>
            <version>{Version}</version>
            <authors>The PLOT project</authors>
            <description>A self-hosting compiler for David Moon's PLOT.</description>
            <packageTypes><packageType name="DotnetTool" /></packageTypes>
          </metadata>
        </package>
        """;

    private const string Settings = """
        <DotNetCliTool Version="1">
          <Commands><Command Name="plot" EntryPoint="plot.dll" Runner="dotnet" /></Commands>
        </DotNetCliTool>
        """;

    public static string Write(string compiler, string folder)
    {
        Folders.Remove(folder);
        Directory.CreateDirectory(folder);
        string path = Path.Combine(folder, $"Plot.Compiler.{Version}.nupkg");
        using var archive = ZipFile.Open(path, ZipArchiveMode.Create);
        AddText(archive, "Plot.Compiler.nuspec", Specification);
        AddText(archive, Tools + "DotnetToolSettings.xml", Settings);
        // Installing a tool makes a launcher of its own.
        foreach (string name in Folders.FilesIn(compiler).Where(name => Path.Combine(compiler, name) != Toolchain.Command(compiler)))
        {
            archive.CreateEntryFromFile(Path.Combine(compiler, name), Tools + name);
        }
        return path;
    }

    private static void AddText(ZipArchive archive, string name, string text)
    {
        using var writer = new StreamWriter(archive.CreateEntry(name).Open());
        writer.Write(text);
    }
}
