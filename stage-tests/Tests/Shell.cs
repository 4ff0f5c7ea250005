namespace Plot.StageTests;

/// <summary>Starts of shell commands that put plot in a hostile process. <see cref="Scratch.Shell"/> runs them.</summary>
internal static class Shell
{
    /// <summary>The status of a process that <see cref="KilledAfter"/> ended, by the signal SIGXFSZ.</summary>
    public const int KilledStatus = 128 + 25;

    /// <summary>Root may write anywhere, unless it gives up that right.</summary>
    public static string HeedingPermissions => Environment.IsPrivilegedProcess ? "setpriv --bounding-set=-dac_override --inh-caps=-dac_override" : "";

    /// <summary>Kills the process in the write that takes a file past a size. The variable keeps .NET's own code out of files.</summary>
    public static string KilledAfter(int bytes) => $"ulimit -c 0; ulimit -f {bytes / 512}; DOTNET_EnableWriteXorExecute=0";

    /// <summary>That write fails instead, as on a full disk.</summary>
    public static string DiskFullAfter(int bytes) => $"trap '' XFSZ; {KilledAfter(bytes)}";
}
