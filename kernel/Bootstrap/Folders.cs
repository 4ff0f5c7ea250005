using System.Security.Cryptography;
using System.Text;

namespace Plot.Bootstrap;

/// <summary>Hashes and compares trees of files.</summary>
internal static class Folders
{
    /// <summary>The SHA-256 of a text and of the names and contents of some files and folders, wherever those lie.</summary>
    public static string Hash(string text, params string[] paths)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(text));
        foreach (string path in paths)
        {
            foreach (string name in File.Exists(path) ? [""] : FilesIn(path))
            {
                hash.AppendData(Encoding.UTF8.GetBytes(name + "\n"));
                hash.AppendData(SHA256.HashData(File.ReadAllBytes(Path.Combine(path, name))));
            }
        }
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    /// <summary>Where two folders first differ, or null. C# comes first, because it explains the assembly.</summary>
    public static string? FirstDifference(string root, string left, string right)
    {
        string leftPath = Path.Combine(root, left), rightPath = Path.Combine(root, right);
        foreach (string name in FilesIn(leftPath).Union(FilesIn(rightPath)).OrderBy(name => !IsSource(name)))
        {
            string a = Path.Combine(leftPath, name), b = Path.Combine(rightPath, name);
            if (!File.Exists(a) || !File.Exists(b))
            {
                return $"only one of {left} and {right} has {name}";
            }
            byte[] first = File.ReadAllBytes(a), second = File.ReadAllBytes(b);
            if (!first.AsSpan().SequenceEqual(second))
            {
                int same = first.AsSpan().CommonPrefixLength(second);
                string place = IsSource(name) ? $"line {first.AsSpan(0, same).Count((byte)'\n') + 1}" : $"byte {same}";
                return $"{left}/{name} and {right}/{name} differ at {place}";
            }
        }
        return null;
    }

    public static void Copy(string folder, string target)
    {
        foreach (string name in FilesIn(folder))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(target, name))!);
            File.Copy(Path.Combine(folder, name), Path.Combine(target, name));
        }
    }

    public static void Remove(string folder)
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static bool IsSource(string name) => name.EndsWith(".cs", StringComparison.Ordinal);

    public static IEnumerable<string> FilesIn(string folder) => Directory.Exists(folder)
        ? Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/')).Order(StringComparer.Ordinal)
        : [];
}
