using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Plot.Kernel;

/// <summary>The operations on integers whose result may need the other representation.</summary>
internal static class Integers
{
    [MethodImpl(AggressiveInlining)]
    public static Value Add(long a, long b)
    {
        long sum = a + b;
        return Either(((a ^ sum) & (b ^ sum)) >= 0, sum, a, b, '+');
    }

    [MethodImpl(AggressiveInlining)]
    public static Value Subtract(long a, long b)
    {
        long difference = a - b;
        return Either(((a ^ b) & (a ^ difference)) >= 0, difference, a, b, '-');
    }

    // Multiplying as floats is quicker than finding the product's upper half, and settles all but the nearest cases.
    [MethodImpl(AggressiveInlining)]
    public static Value Multiply(long a, long b) => Either(Math.Abs((double)a * b) < 9.2e18, a * b, a, b, '*');

    /// <summary>Whether a value is an integer between two bounds. The extremes of a long stand for no bound.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Within(Value x, long low, long high) => (x.IsSmall || x.Ref is BigNumber) && x.Bits >= low && x.Bits <= high;

    /// <summary>A float with the sign of the exact difference, although converting <paramref name="a"/> may round it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Compare(long a, double b) => a != b ? a - b : b >= -(double)long.MinValue ? -1 : a - (long)b;

    [MethodImpl(NoInlining)]
    public static Value Shift(BigInteger a, BigInteger left) => a.IsZero ? default
        : left > int.MaxValue ? throw new InsufficientMemoryException()
        : Value.OfBig(a << (int)BigInteger.Max(left, -int.MaxValue));

    [MethodImpl(NoInlining)]
    public static Value Shift(long a, long left) => Shift((BigInteger)a, (BigInteger)left);

    [MethodImpl(NoInlining)]
    public static Value Floor(Value a, Value b)
    {
        var (quotient, remainder) = b.Is(default) ? throw new FaultException("divide", a) : BigInteger.DivRem(a.Big, b.Big);
        return Value.OfBig(remainder.Sign * b.Big.Sign < 0 ? quotient - 1 : quotient);
    }

    [MethodImpl(AggressiveInlining)]
    private static Value Either(bool fits, long small, long a, long b, char operation)
    {
        while (fits)
        {
            if (Branch.Usual)
            {
                return Value.Of(small);
            }
        }
        return Exact(a, b, operation);
    }

    [MethodImpl(NoInlining)]
    private static Value Exact(long a, long b, char operation) =>
        Value.OfBig(operation == '+' ? (BigInteger)a + b : operation == '-' ? (BigInteger)a - b : (BigInteger)a * b);
}
