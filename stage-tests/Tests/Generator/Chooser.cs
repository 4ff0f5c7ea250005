using System.Security.Cryptography;

namespace Plot.StageTests;

internal static class Chooser
{
    /// <summary>Random's first numbers for neighbouring seeds are alike, unless the seeds are hashed.</summary>
    public static Random For(int seed, int purpose) =>
        new(BitConverter.ToInt32(SHA256.HashData([.. BitConverter.GetBytes(seed), .. BitConverter.GetBytes(purpose)])));
}
