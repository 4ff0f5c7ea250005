namespace Plot.StageTests;

/// <summary>A temporary folder. Its name has a space and an accent, as users' folders do.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("plot tést ").FullName;

    public string this[string path] => Path.Combine(Folder, path);

    public Scratch Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[path])!);
        File.WriteAllText(this[path], text);
        return this;
    }

    /// <summary>Replaces a text that must occur in a file.</summary>
    public Scratch Edit(string path, string before, string after)
    {
        string text = File.ReadAllText(this[path]);
        Assert.Contains(before, text, StringComparison.Ordinal);
        return Write(path, text.Replace(before, after, StringComparison.Ordinal));
    }

    /// <summary>Copies files and folders from the checkout, to the same places here.</summary>
    public Scratch Copy(params string[] paths)
    {
        foreach (string source in paths.Select(path => Path.Combine(Compiler.Root, path)))
        {
            foreach (string file in File.Exists(source) ? [source] : Directory.GetFiles(source, "*", SearchOption.AllDirectories))
            {
                string target = this[Path.GetRelativePath(Compiler.Root, file)];
                Directory.CreateDirectory(Path.GetDirectoryName(target)!);
                File.Copy(file, target);
            }
        }
        return this;
    }

    public Task<Outcome> Plot(params string[] arguments) => Compiler.Run(Folder, arguments);

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
