using System.Numerics;

namespace Plot.StageTests;

/// <summary>Arithmetic agrees with System.Numerics: on the evaluator, in generic code, and in code for known types.</summary>
public partial class ArithmeticTests
{
    /// <summary>An expression in <c>a</c> and <c>b</c>, and its text, or null for operands that it is not meant for.</summary>
    private sealed record Operation(string Source, Func<Fraction, Fraction, object?> Reference);

    private const string Prelude = """
        def pair(f)
          def quotient, remainder = f()
          [quotient, remainder]
        def answer(f) print(try f() on e is arithmetic-error "undefined")

        """;

    private static readonly Operation[] Operations =
    [
        new("a + b", (a, b) => a + b), new("a - b", (a, b) => a - b), new("a * b", (a, b) => a * b), new("a / b", (a, b) => a / b),
        new("a mod b", (a, b) => a - b * (a / b).Floor),
        new("[- a, abs(b)]", (a, b) => $"[{a - a - a}, {b * (BigInteger)b.Sign}]"),
        new("[min(a, b), max(a, b)]", (a, b) => (a - b).Sign < 0 ? $"[{a}, {b}]" : $"[{b}, {a}]"),
        new("[a < b, a <= b, a = b, a ~= b, a >= b, a > b]", (a, b) => Comparisons((a - b).Sign)),
        // A result that has come back from beyond 64 bits must be the same integer as one that never left.
        new("[a + b - b eq a or a is ratio, [a => true][a + b - b]]", (_, _) => "[true, true]"),
        new("integer(a * b)", (a, b) => (a * b).Truncate),
        new("integer(string(a))", (a, b) => OnIntegers(a, b, (x, _) => x)),
        .. Roundings("floor", x => x.Floor), .. Roundings("ceiling", x => x.Ceiling),
        .. Roundings("truncate", x => x.Truncate), .. Roundings("round", x => x.Round),
        new("[a & b, a | b, ~ a]", (a, b) => OnIntegers(a, b, (x, y) => $"[{x & y}, {x | y}, {~x}]")),
        new("gcd(a, b)", (a, b) => OnIntegers(a, b, (x, y) => BigInteger.GreatestCommonDivisor(x, y))),
        new("a << b", (a, b) => OnIntegers(a, b, (x, y) => BigInteger.Abs(y) < 200 ? x << (int)y : null)),
        new("a >> b", (a, b) => OnIntegers(a, b, (x, y) => BigInteger.Abs(y) < 200 ? x >> (int)y : null)),
        new("expt(a, b)", (a, b) => b.IsInteger && BigInteger.Abs(b.Top) < 4 ? Power(a, (int)b.Top) : null),
        // The float is shown exactly, as a whole multiple of a small power of two.
        new("integer(float(a / b) * float(1 << 500))", (a, b) => Fraction.Exactly(Math.ScaleB((a / b).Nearest, 500))),
        new("[float(a) < b, float(a) <= b, float(a) = b, b ~= float(a), b <= float(a), b < float(a)]",
            (a, b) => Comparisons((Fraction.Exactly(a.Nearest) - b).Sign)),
    ];

    private readonly Random _random = new(Setting.Number("FIRST_SEED", 0));

    [Fact]
    public Task OperandsFromAList()
    {
        Fraction[] operands = [.. Edges(), .. Enumerable.Range(0, 16).Select(_ => Operand())];
        var cases = (from operation in Operations from a in operands from b in operands select (operation, a, b)).Where(Applies).ToList();
        return Check(cases, string.Concat(cases.GroupBy(each => each.operation).Select(group =>
            $"for i in [{string.Join(", ", group.Select(each => Array.IndexOf(operands, each.a) * 100 + Array.IndexOf(operands, each.b)))}]\n"
            + $"  def a = operands[floor(i, 100)]\n  def b = operands[i mod 100]\n  answer(fun() do {group.Key.Source})\n"))
            .Insert(0, $"def operands = [{string.Join(", ", operands)}]\n"));
    }

    [Fact]
    public Task OperandsThatTheCompilerSees()
    {
        Fraction[] edges = [.. Edges()];
        Fraction Any() => _random.Next(4) == 0 ? Operand() : edges[_random.Next(edges.Length)];
        var cases = Operations.SelectMany(operation => Enumerable.Range(0, 500).Select(_ => (operation, a: Any(), b: Any())).Where(Applies).Take(12)).ToList();
        return Check(cases, string.Concat(cases.Select(each => $"answer(fun()\n  def a = {each.a}\n  def b = {each.b}\n  {each.operation.Source})\n")));
    }

    private static IEnumerable<Fraction> Edges() =>
        new BigInteger[] { 0, 1, 2, 3, 62, 63, 64, 65, 1L << 31, 3037000500, (1L << 53) + 1, 1L << 62, long.MaxValue, 1UL << 63, (1UL << 63) + 1, ulong.MaxValue }
            .SelectMany(n => new Fraction[] { n, -n }).Append(new(1, 2)).Append(new(-5, 2)).Distinct();

    private Fraction Operand()
    {
        BigInteger Whole()
        {
            byte[] bytes = new byte[new[] { 1, 4, 7, 8, 8, 9, 20 }[_random.Next(7)]];
            _random.NextBytes(bytes);
            return new BigInteger(bytes);
        }
        return _random.Next(3) == 0 ? new Fraction(Whole(), Whole() | 1) : Whole();
    }

    private static Operation[] Roundings(string name, Func<Fraction, BigInteger> rounded) =>
    [
        new($"{name}(a, b)", (a, b) => rounded(a / b)),
        new($"pair(fun() {name}(a, b))", (a, b) => $"[{rounded(a / b)}, {a - b * rounded(a / b)}]"),
    ];

    private static object? OnIntegers(Fraction a, Fraction b, Func<BigInteger, BigInteger, object?> f) => a.IsInteger && b.IsInteger ? f(a.Top, b.Top) : null;

    private static Fraction Power(Fraction a, int n) => n < 0 ? BigInteger.One / Power(a, -n) : new(BigInteger.Pow(a.Top, n), BigInteger.Pow(a.Bottom, n));

    private static string Comparisons(int sign) => $"[{sign < 0}, {sign <= 0}, {sign == 0}, {sign != 0}, {sign >= 0}, {sign > 0}]".ToLowerInvariant();

    private static bool Applies((Operation, Fraction, Fraction) each) => Expected(each) is not null;

    private static string? Expected((Operation Operation, Fraction A, Fraction B) each)
    {
        try
        {
            return each.Operation.Reference(each.A, each.B)?.ToString();
        }
        catch (DivideByZeroException)
        {
            return "undefined";
        }
    }

    private static Task Check(List<(Operation Operation, Fraction A, Fraction B)> cases, string source) =>
        Check([.. cases.Select(each => ($"{each.Operation.Source} with {each.A} and {each.B}", Expected(each)!))], source);

    private static async Task Check(List<(string Question, string Answer)> cases, string source)
    {
        using var scratch = new Scratch().Write("main.plot", Prelude + source);
        foreach (string[] command in new string[][] { ["run", "--interpret", "main.plot"], ["run", "main.plot"] })
        {
            var outcome = await scratch.Plot(command);
            Assert.True(outcome.Status == 0, outcome.Errors);
            string[] answers = outcome.Output.Split('\n')[..^1];
            Assert.Equal(cases.Count, answers.Length);
            Assert.Empty(cases.Zip(answers).Where(pair => pair.First.Answer != pair.Second).Select(pair =>
                $"{command[1]}: {pair.First.Question} is {pair.First.Answer}, not {pair.Second}"));
        }
    }
}
