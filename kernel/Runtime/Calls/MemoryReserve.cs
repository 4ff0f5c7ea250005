namespace Plot.Kernel;

/// <summary>
/// Memory that is set aside, untouched, for when the rest has run out. plot-src/runtime/memory.plot takes it.
/// Giving it up is done here, since PLOT code could not run first.
/// </summary>
internal static class MemoryReserve
{
    public static byte[]? ForHandlers, ForEnding;

    /// <summary>Gives up the handlers' part, if an exception says that memory has run out.</summary>
    public static void ReleaseFor(Exception e)
    {
        if (e is OutOfMemoryException && ForHandlers is not null)
        {
            ForHandlers = null;
            Reclaim();
        }
    }

    public static void ReleaseForEnding()
    {
        ForEnding = null;
        if (ForHandlers is null)
        {
            Reclaim();
        }
    }

    /// <summary>After an ordinary collection, freed regions still count against the limit.</summary>
    public static void Reclaim() => GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);

    public static byte[]? Take(long megabytes, bool pinned = false)
    {
        try
        {
            return GC.AllocateUninitializedArray<byte>((int)megabytes << 20, pinned);
        }
        catch (OutOfMemoryException)
        {
            return null;
        }
    }
}
