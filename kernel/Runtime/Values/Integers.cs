using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Plot.Kernel;

/// <summary>The operations on integers whose result may need the other representation.</summary>
public static class Integers
{
    [MethodImpl(AggressiveInlining)]
    public static Value Add(long a, long b)
    {
        long sum = a + b;
        return ((a ^ sum) & (b ^ sum)) >= 0 ? Value.Of(sum) : BigSum(a, b);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value Subtract(long a, long b)
    {
        long difference = a - b;
        return ((a ^ b) & (a ^ difference)) >= 0 ? Value.Of(difference) : BigDifference(a, b);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value Multiply(long a, long b) => (int)a == a && (int)b == b ? Value.Of(a * b) : WideProduct(a, b);

    /// <summary>A float with the sign of the exact difference, although converting <paramref name="a"/> may round it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Compare(long a, double b) => a != b ? a - b : b >= -(double)long.MinValue ? -1 : a - (long)b;

    [MethodImpl(NoInlining)]
    public static Value Shift(long a, long left) => Value.OfBig((BigInteger)a << checked((int)left));

    [MethodImpl(NoInlining)]
    public static Value Floor(Value a, Value b)
    {
        var (quotient, remainder) = b.Is(default) ? throw new FaultException("divide", a) : BigInteger.DivRem(a.Big, b.Big);
        return Value.OfBig(remainder.Sign * b.Big.Sign < 0 ? quotient - 1 : quotient);
    }

    private static Value WideProduct(long a, long b) =>
        Math.BigMul(a, b, out long low) == low >> 63 ? Value.Of(low) : new BigNumber((BigInteger)a * b);

    [MethodImpl(NoInlining)] private static BigNumber BigSum(long a, long b) => new((BigInteger)a + b);
    [MethodImpl(NoInlining)] private static BigNumber BigDifference(long a, long b) => new((BigInteger)a - b);
}
