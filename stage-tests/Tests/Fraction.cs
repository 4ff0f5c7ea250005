using System.Globalization;
using System.Numerics;

namespace Plot.StageTests;

/// <summary>Exact arithmetic on System.Numerics alone, as the reference for PLOT's.</summary>
internal readonly record struct Fraction
{
    public Fraction(BigInteger top, BigInteger bottom)
    {
        var common = BigInteger.GreatestCommonDivisor(top, bottom) * bottom.Sign;
        (Top, Bottom) = (top / common, bottom / common);
    }

    public BigInteger Top { get; }
    public BigInteger Bottom { get; }
    public bool IsInteger => Bottom.IsOne;
    public int Sign => Top.Sign;

    public BigInteger Truncate => Top / Bottom;
    public BigInteger Floor => IsInteger || Sign > 0 ? Truncate : Truncate - 1;
    public BigInteger Ceiling => IsInteger ? Top : Floor + 1;
    public BigInteger Round => Bottom == 2 ? (Floor.IsEven ? Floor : Ceiling) : (this + new Fraction(1, 2)).Floor;

    /// <summary>The nearest float. Past the places written, one more digit only says that the fraction goes on.</summary>
    public double Nearest => double.Parse(
        $"{BigInteger.DivRem(Top * BigInteger.Pow(10, 1200), Bottom, out var rest)}{(rest.IsZero ? 0 : 1)}e-1201", CultureInfo.InvariantCulture);

    public static implicit operator Fraction(BigInteger n) => new(n, 1);

    public static Fraction operator +(Fraction a, Fraction b) => new(a.Top * b.Bottom + b.Top * a.Bottom, a.Bottom * b.Bottom);

    public static Fraction operator -(Fraction a, Fraction b) => a + new Fraction(-b.Top, b.Bottom);

    public static Fraction operator *(Fraction a, Fraction b) => new(a.Top * b.Top, a.Bottom * b.Bottom);

    public static Fraction operator /(Fraction a, Fraction b) => new(a.Top * b.Bottom, a.Bottom * b.Top);

    public static Fraction Exactly(double x)
    {
        int shift = x == 0 ? 0 : 52 - Math.ILogB(x);
        return new(new BigInteger(Math.ScaleB(x, shift)) << Math.Max(-shift, 0), BigInteger.One << Math.Max(shift, 0));
    }

    public override string ToString() => IsInteger ? $"{Top}" : $"{Top}/{Bottom}";
}
