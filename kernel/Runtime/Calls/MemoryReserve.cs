namespace Plot.Kernel;

/// <summary>Memory that is set aside, untouched, so that running out of the rest can still be reported.</summary>
internal static class MemoryReserve
{
    private static byte[]? _spare;
    private static long _usedWhenFull = long.MaxValue;

    /// <summary>After a release, waits until the program has let go of much of its data.</summary>
    public static void Keep()
    {
        if (_spare is null && GC.GetTotalMemory(false) < _usedWhenFull / 2)
        {
            _spare = GC.AllocateUninitializedArray<byte>(16 << 20);
        }
    }

    public static void Release() => (_spare, _usedWhenFull) = (null, GC.GetTotalMemory(false));
}
