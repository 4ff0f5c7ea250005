using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Plot.Kernel;

/// <summary>
/// Watches the stack of the one thread that runs PLOT, because a .NET stack overflow would end the process.
/// The stack is used in segments: passing the end of one makes tail calls unwind, and passing the floor is a fault.
/// </summary>
[SkipLocalsInit]
internal static unsafe class StackGuard
{
    private const int Megabyte = 1 << 20, ThreadSize = 512 * Megabyte, Reserve = 16 * Megabyte;

    private static nuint _top, _segmentEnd, _floor;
    private static bool _admitted;

    /// <summary>Whether a function that may make tail calls has to postpone itself.</summary>
    public static bool MustUnwind { [MethodImpl(AggressiveInlining)] get => Here < _segmentEnd && !TakeAdmission(); }

    private static nuint Here
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            byte probe;
            return (nuint)(&probe);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void Check(long place = 0)
    {
        if (Here < _floor)
        {
            Overflow(place);
        }
    }

    public static void Allow(long megabytes) => _floor = _top - (nuint)Math.Min(megabytes * Megabyte, ThreadSize - Reserve);

    /// <summary>Runs PLOT code on a thread with a large stack.</summary>
    internal static void Run(Action action)
    {
        var thread = new Thread(() =>
        {
            _top = Here;
            _segmentEnd = _top - Megabyte;
            Allow(128);
            action();
        }, ThreadSize);
        thread.Start();
        thread.Join();
    }

    // Segments shrink as the stack fills, so the frames that tail calls leave behind never cause an overflow.
    internal static nuint OpenSegment()
    {
        Check();
        var outer = _segmentEnd;
        int halvings = (int)Math.Min((_top - Here) / (2 * Megabyte), 5);
        _segmentEnd = Here - (nuint)(64 * 1024 >> halvings);
        return outer;
    }

    // An admission that was not needed must lapse, or it would let the caller's next tail call go deeper without end.
    internal static void CloseSegment(nuint outer) => (_segmentEnd, _admitted) = (outer, false);

    // A resumed call must start even if its frame is larger than a segment.
    internal static void AdmitOneCall() => _admitted = true;

    [MethodImpl(NoInlining)]
    private static bool TakeAdmission()
    {
        bool admitted = _admitted;
        _admitted = false;
        return admitted;
    }

    private static void Overflow(long place) => throw FaultException.At(place, "stack-overflow", Value.False);
}
