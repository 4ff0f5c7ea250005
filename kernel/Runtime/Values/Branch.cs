using System.Runtime.CompilerServices;

namespace Plot.Kernel;

/// <summary>
/// Marks the usual way through a test: <c>while (test) if (Branch.Usual) return …;</c>. C# has no such hint, and the JIT
/// guesses that an early return is rare. But it also guesses that loops go on, and does so before it finds that this is none.
/// </summary>
internal static class Branch
{
    public static bool Usual { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => true; }
}
