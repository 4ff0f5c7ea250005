using System.Text.RegularExpressions;

namespace Plot.StageTests;

/// <summary>Parsing what <c>unparse</c> wrote gives the same expression again.</summary>
public partial class UnparseTests
{
    // Two expressions are the same if all their slots are, but for places, scopes and the contexts of names.
    // A block that holds nothing but another block counts as one.
    private const string Driver = """
        import: compiler
        import: system
        def shape(x) show(x)
        def shape(x is scope) false
        def shape(x is array) map(shape, x)
        def shape(e is quotation) ["quotation", show(e.datum)]
        def shape(e is compound-expression or collation or definition or parameter-list)
          [e.class, for i => label in all-slot-names@plot(e.class) if label ~eq #_place then collect shape(%slot@plot(e, i))]
        def shape(v is typed-variable) [shape(v.name), shape(v.type), shape(v is $parameter@plot and _default@plot(v))]
        def shape(e is scopation) if length(e.body) = 1 and e.body[0] is scopation then shape(e.body[0]) else ["block", shape(e.body)]
        def parse(text)
          def tokens = token-stream(text)
          def e = parse-expression(tokens, 0, true)
          if next(tokens) then error("text is left over") else e
        for text in split(read-file("inputs"), "\n§\n")
          def e = parse(text)
          def written = unparse(e)
          def fault = try shape(parse(written)) ~= shape(e) and "another expression" on problem is error problem.message
          print(if fault then show([fault, text, written]) else "same")
        """;

    private static readonly string[] Leaves =
    [
        "a", "b", "x-1", "größe", "\\+", "\\if", "\\else", "\\\"two words\"", "\\\"1\"", "\\\"key:\"", "\\(", "\\.", "\\..", "\\mod", "\\#", "\\`",
        "0", "7", "-7", "1/3", "-7/2", "2.5", "-0.0", "1e308", "5e-324", "18446744073709551616", "true", "false",
        "'a'", "'\\''", "'\\n'", "'\\u{1F600}'", "\"\"", "\"a\\\"b\\\\\"", "\"line\\nend\\r\\0\"", "\"?a ; `\"", "\"\\u2028\\u00A0\\u201C\"",
        "#red", "#\\+", "#\\(", "#\\\"two words\"", "#if", "[]", "[=>]",
    ];

    private static readonly string[] Forms =
    [
        .. "+ - * / mod = ~= < <= > >= eq ~eq & | << >> .. and or".Split().Select(word => $"@ {word} @"),
        "- @", "~ @", "not @", "f()", "f(@)", "@(@, @)", "f(@..., @)", "f(size: @)", "@.f", "@.f(@)", "@[@]", "@[@, @]", "[@, @]", "[@, @...]", "[@ => @]",
        "\\+(@, @, @)", "\\-(@...)", "f(_, @)", "@ is integer", "@ is (0 .. 9) or false", "@ as list", "a := @", "f(@) := @", "@[@] := @",
        "#\"a ?(b + 1) \\\\ \\? ?a\"", "values(@, @)", "if @ then @", "if @ then @ else @", "if @ then @ elseif @ then @ else @",
        "fun(p) do @", "fun named(p is string, optional: q = @) do @", "fun(key: k = @, result: r is number) do @", "fun(rest: r) do @",
        "def v = @", "def v is integer := @", "def v, w = @", "def g(p) do @", "def (p is vec) + q do @", "block def v = @", "block exit: out do @",
        "do @ cleanup: @",
    ];

    private readonly Random _random = new(Setting.Number("FIRST_SEED", 0));

    [Fact]
    public async Task RandomExpressionsComeBackTheSame()
    {
        int count = Setting.Number("EXPRESSIONS", 3000);
        using var scratch = new Scratch().Write("main.plot", Driver)
            .Write("inputs", string.Join("\n§\n", Enumerable.Range(0, count).Select(i => Expression(1 + i % 4))));
        var outcome = await scratch.Plot("run", "--interpret", "main.plot");
        Assert.True(outcome.Status == 0, outcome.Errors);
        string[] verdicts = outcome.Output.Split('\n')[..^1];
        string[] faults = [.. verdicts.Where(verdict => verdict != "same").OrderBy(verdict => verdict.Length)];
        Assert.True(faults.Length == 0, $"{faults.Length} differ:\n{string.Join('\n', faults.Take(40))}");
        Assert.Equal(count, verdicts.Length);
    }

    // Loops and classes expand into names that have no spelling of their own, so here the behaviour is compared.
    [Fact]
    public async Task GeneratedProgramsRunTheSameFromTheirUnparsedText()
    {
        // Families 3 and 4 have no macro whose constants lack a text. Unparsing moves each error's place.
        var batch = new Batch([.. Enumerable.Range(0, 300).Where(seed => Family.Of(seed).Number is 3 or 4)]) { ShowsPlaces = false, EndsInError = false };
        using var scratch = new Scratch().Write("main.plot", batch.Source());
        var unparsed = await scratch.Plot("expand", "--all", "main.plot");
        Assert.True(unparsed.Status == 0, unparsed.Errors);
        var expected = await scratch.Plot("run", "--interpret", "main.plot");
        Assert.EndsWith(ProgramGenerator.EndMark(batch.Seeds[^1]) + "\n", expected.Output, StringComparison.Ordinal);
        Assert.Equal(expected, await scratch.Write("main.plot", unparsed.Output).Plot("run", "--interpret", "main.plot"));
    }

    // Every operand is in parentheses, so unparse alone decides which of them are needed.
    private string Expression(int depth) => depth == 0
        ? Leaves[_random.Next(Leaves.Length)]
        : Hole().Replace(Forms[_random.Next(Forms.Length)], _ => $"({Expression(_random.Next(3) == 0 ? 0 : depth - 1)})");

    [GeneratedRegex("@")]
    private static partial Regex Hole();
}
