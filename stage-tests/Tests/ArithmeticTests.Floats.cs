using System.Globalization;
using System.Numerics;

namespace Plot.StageTests;

// Floats, alone and with rationals, at the edges of their range and precision. Infinities and NaN have a case file.
public partial class ArithmeticTests
{
    /// <summary>An operand as it is written, with its exact value.</summary>
    private sealed record Real(string Source, Fraction Value, bool IsFloat)
    {
        public static Real Of(double x) => new(x.ToString("E16", CultureInfo.InvariantCulture), Fraction.Exactly(x), true);

        public static Real Of(Fraction x) => new(x.ToString(), x, false);
    }

    // A float is shown by its bits. Adding zero hides the sign of a zero, which a fraction lacks.
    private const string Bits = """
        defprimitive raw(x is float) is integer "BitConverter.DoubleToInt64Bits(x)"
        def bits(x) raw(x + 0.0)
        def split-up(f)
          def quotient, remainder = f()
          [quotient, bits(remainder)]

        """;

    private static readonly (string Source, Func<Fraction, Fraction, object> Reference)[] FloatOperations =
    [
        ("bits(a mod b)", (a, b) => BitsOf(a - b * (a / b).Floor)),
        ("[a < b, a <= b, a = b, a ~= b, a >= b, a > b]", (a, b) => Comparisons((a - b).Sign)),
        ("contains?([a => 1], b)", (a, b) => a == b ? "true" : "false"),
        .. FloatRoundings("floor", x => x.Floor), .. FloatRoundings("ceiling", x => x.Ceiling),
        .. FloatRoundings("truncate", x => x.Truncate), .. FloatRoundings("round", x => x.Round),
    ];

    [Fact]
    public Task FloatsDivideAndCompareExactly()
    {
        Real[] operands = [.. RealEdges(), .. Enumerable.Range(0, 6).Select(_ => Real.Of(AnyFloat()))];
        var pairs = (from a in operands from b in operands where a.IsFloat || b.IsFloat select (a, b)).OrderBy(_ => _random.Next());
        // The compiler sees the classes of the first few, and the rest come from a list.
        (Real A, Real B)[] seen = [.. pairs.Take(8)], listed = [.. pairs.Take(300)];
        string answers = string.Concat(FloatOperations.Select(operation => $"  print({operation.Source})\n"));
        return Check(
            [.. from pair in seen.Concat(listed)
                from operation in FloatOperations
                select ($"{operation.Source} with {pair.A.Source} and {pair.B.Source}", $"{operation.Reference(pair.A.Value, pair.B.Value)}")],
            Bits + string.Concat(seen.Select(pair => $"block\n  def a = {pair.A.Source}\n  def b = {pair.B.Source}\n{answers}"))
                + $"for a in [{Sources(listed.Select(pair => pair.A))}], b in [{Sources(listed.Select(pair => pair.B))}]\n{answers}");
    }

    [Fact]
    public Task RationalsAndTheirRootsRoundOnce()
    {
        // Each lies at or just beside the middle between two floats.
        Fraction NearATie(double x) =>
            (Fraction.Exactly(x) + Fraction.Exactly(Math.BitDecrement(x))) * new Fraction((BigInteger.One << 90) + _random.Next(-1, 2), BigInteger.One << 91);
        double[] floats = [double.Epsilon, 2 * double.Epsilon, 2.2250738585072014e-308, 1, double.MaxValue, .. Enumerable.Range(0, 60).Select(_ => AnyFloat())];
        Fraction[] operands = [.. floats.Select(NearATie), .. RealEdges().Where(x => !x.IsFloat).Select(x => x.Value)];
        return Check(
            [.. operands.Select(x => ($"float({x}), and the root of its square", $"[{BitsOf(x)}, {BitsOf(x * (BigInteger)x.Sign)}]"))],
            Bits + $"for x in [{string.Join(", ", operands)}] print([bits(float(x)), bits(sqrt(x * x))])\n");
    }

    [Fact]
    public Task FloatsReadBackFromTheirTexts()
    {
        double[] powers = [.. Enumerable.Range(-1074, 2098).Select(power => Math.ScaleB(1, power))];
        double[] floats = [.. powers, .. powers.Select(Math.BitDecrement), .. Enumerable.Range(0, 1000).Select(_ => AnyFloat())];
        return Check(
            [.. floats.Select(x => ($"the text of {Real.Of(x).Source}, read back", $"{BitConverter.DoubleToInt64Bits(x)}"))],
            Bits + $"for x in [{Sources(floats.Select(Real.Of))}] print(raw(float(string(x))))\n");
    }

    private static IEnumerable<Real> RealEdges()
    {
        double[] floats = [double.Epsilon, 2.2250738585072014e-308, 1e-20, 0.1, 0.49999999999999994, 0.5, 1, 1.7, 2.5, 6, 1L << 53, 1UL << 63, double.MaxValue];
        var huge = BigInteger.Pow(10, 400);
        Fraction[] rationals = [new(1, 1), new(3, 1), new((1L << 53) + 1, 1), new(long.MaxValue, 1), huge, new(1, 2), new(1, 10), new(1, huge)];
        return floats.SelectMany(x => new[] { Real.Of(x), Real.Of(-x) }).Concat(rationals.SelectMany(x => new[] { Real.Of(x), Real.Of(x - x - x) }));
    }

    /// <summary>A finite float that is not zero. One in three is subnormal, and one in three is of everyday size.</summary>
    private double AnyFloat() => (_random.Next(2) * 2 - 1) * _random.Next(3) switch
    {
        0 => BitConverter.Int64BitsToDouble(_random.NextInt64(2, 1L << _random.Next(2, 53))),
        1 => _random.Next(1, 1000) / 10.0,
        _ => BitConverter.Int64BitsToDouble(_random.NextInt64(2, BitConverter.DoubleToInt64Bits(double.MaxValue))),
    };

    private static (string, Func<Fraction, Fraction, object>)[] FloatRoundings(string name, Func<Fraction, BigInteger> rounded) =>
    [
        ($"{name}(a, b)", (a, b) => rounded(a / b)),
        ($"split-up(fun() {name}(a, b))", (a, b) => $"[{rounded(a / b)}, {BitsOf(a - b * rounded(a / b))}]"),
    ];

    private static long BitsOf(Fraction x) => BitConverter.DoubleToInt64Bits(x.Nearest + 0.0);

    private static string Sources(IEnumerable<Real> operands) => string.Join(", ", operands.Select(x => x.Source));
}
