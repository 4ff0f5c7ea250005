namespace Plot.StageTests;

// An error of any kind, inside a few calls and constructs of any kind. What matters is the place that it is reported at.
internal sealed partial class ProgramGenerator
{
    // Each has an expression and then the declarations that it needs. A fresh name stands at ^.
    private static readonly string[][] Faults =
    [
        ["(@c / 0)"], ["(@c mod same(0))"], ["floor(@c, 0)"], ["round(@c, 0)"], ["[@c, @c][2]"], ["list#(2, @c)[-3]"], ["(list#(2, @c)[2] := 1)"],
        ["\"text\"[9]"], ["[@c][1 .. 5]"], ["[1 => @c][#absent]"], ["pop(stack())"], ["first([])"], ["last(1 .. 0)"], ["(@c + \"text\")"], ["(- #red)"],
        ["(#red < @c)"], ["(same(\"text\") as number)"], ["error(\"failed with \", @c)"], ["same(@c)(1)"], ["(fun(a) a)(1, 2)"], ["(fun(a is string) a)(@c)"],
        ["sort([@c, #red])"], ["max(@c, 1, #red)"], ["integer(\"text\")"], ["list#(-1, @c)"], ["(for each in same(@c) collect each)"],
        ["(for each in 1 .. same(1/2) collect each)"], ["list(same(@c)...)"], ["expt(0, -1)"], ["gcd(@c, #red)"], ["map(abs, [@c, #red])"],
        ["signal(^(\"own\"))", "defclass ^ is error"],
        ["^(@c)", "def ^(x is string) x"], ["^(@c, 2)", "def ^(x) x"], ["^(other: 1)", "def ^(key: k) k"], ["^(k: @c)", "def ^(key: k is string) k"],
        ["^(1, #red)", "def ^(rest: xs is number) xs"], ["^(@c)", "def ^(x, result: r is string) x"],
        ["reduce(^, 0, [@c, #red])", "def ^(a is number, b is number) a + b"], ["filter(^, [@c, #red])", "def ^(a is number) a"],
        ["^(1, 2)", "def ^(a is integer, b) 1", "def ^(a, b is integer) 2"],
        ["^(@c)", "def ^(x)", "  def v is string = x", "  v"], ["^(#red)", "def ^(x)", "  def v is number := 0", "  v := x"],
        ["^(@c)", "def ^(x)", "  def early() late", "  early()", "  def late = x"],
        ["^(@c)", "def ^(x)", "  def inner(y is string) y", "  inner(x)"],
        ["^(@c)", "def ^(x)", "  def again(y is number) again(#red)", "  again(x)"],
        ["^(@c)", "defclass ^ (x)", "  ^-slot is string = x"], ["^().^-slot", "defclass ^ ()", "  ^-slot"],
        ["(^().^-slot := #red)", "defclass ^ ()", "  ^-slot is number := 0"], ["^-slot(^(), 2)", "defclass ^ ()", "  ^-slot[2] := i"],
        ["^()", "defclass ^ ()", "  ^-slot[2] = [@c]"], ["^-slot(same(@c))", "defclass ^ ()", "  ^-slot = 1"],
    ];

    // The same, with the failing expression at %.
    private static readonly string[][] Surroundings =
    [
        ["(note(@c) + %)"], ["[%, note(@c)]"], ["(if % then 1 else 2)"], ["(block % cleanup: note(@c))"], ["(try % on e is io-error 0)"],
        ["(try % on e is error signal(e))"], ["(try error(@c) on e is error do %)"], ["map(fun(each) do %, [@c])"], ["sort([2, 1], fun(a, b) do %)"],
        ["(for each in 1 .. 2 collect [%])"], ["any?(fun(each) do %, \"ab\")"], ["(twice %)"], ["(block note(@c) cleanup: %)"],
        ["^(@c)", "def ^(x) do %"], ["^(@c)", "def ^(x)", "  note(x)", "  1 + %"], ["^()", "def ^(optional: x = %) x"], ["[^][0]()", "def ^() do %"],
        ["^(2)", "def ^(left) if left > 0 then ^(left - 1) else %"], ["^()", "defclass ^ ()", "  ^-slot = %"], ["^()", "defclass ^ ()", "  init: %"],
        ["(^)", "defmacro ^ => `%`"],
    ];

    private Scope Failures(Scope scope)
    {
        _probes.AddRange([Failure(), Failure()]);
        return scope;
    }

    private string Failure()
    {
        string Write(string[] entry, string inner)
        {
            string name = Name("e");
            string[] texts = [.. entry.Select(text => Put(Literal(text).Replace("^", name, StringComparison.Ordinal), inner))];
            _declarations.AddRange(texts[1..]);
            return texts[0];
        }
        string fault = Has(Traits.Exits) && Chance(20) ? "(block exit: out out)(1)" : Write(Pick(Faults), "");
        return Enumerable.Range(0, _random.Next(3)).Aggregate(fault, (inner, _) => Write(Pick(Surroundings), inner));
    }
}
