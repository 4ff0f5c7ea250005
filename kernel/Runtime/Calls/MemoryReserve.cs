namespace Plot.Kernel;

/// <summary>
/// Memory that is set aside, untouched, for when the rest has run out. plot-src/runtime/memory.plot takes it.
/// Giving it up is done here, since PLOT code could not run first.
/// </summary>
internal static class MemoryReserve
{
    public static byte[]? Held;

    // The program may use up what it is given, and the last report and .NET's own shutdown still need room.
    private static byte[]? _forEnding;

    /// <summary>Gives most of the reserve to cleanups and handlers, if an exception says that memory has run out.</summary>
    public static void ReleaseFor(Exception e)
    {
        if (e is OutOfMemoryException && Held is not null)
        {
            Held = null;
            Reclaim();
            _forEnding ??= Take(megabytes: 4);
        }
    }

    public static void ReleaseForEnding()
    {
        if (_forEnding is not null)
        {
            _forEnding = null;
            Reclaim();
        }
    }

    /// <summary>After an ordinary collection, freed regions still count against the limit.</summary>
    public static void Reclaim() => GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);

    public static byte[]? Take(long megabytes)
    {
        try
        {
            return GC.AllocateUninitializedArray<byte>((int)megabytes << 20);
        }
        catch (OutOfMemoryException)
        {
            return null;
        }
    }
}
