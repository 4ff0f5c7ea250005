using System.Text.RegularExpressions;

namespace Plot.StageTests;

/// <summary>A designer changes the real language, and rebuilds it with <c>--quick</c>.</summary>
public class EditLoopTests
{
    private const string Lexer = "plot-src/compiler/early/lexer.plot", BackEnd = "plot-src/csharp/constants.plot";

    [Fact]
    public async Task AChangedMethodRebuildsItsModuleAndItsFaultsArePlaced()
    {
        using var checkout = await DesignersCheckout.Create();
        string inLexer = checkout.Edit(Lexer, "  skip(l, if count then", "  if number = 0x2603 then [][0]\n  skip(l, if count then");
        string inBackEnd = checkout.Edit(BackEnd, "  if x is small-integer then if x < 0", "  if x is integer and string(x) = \"424242\" then x + \"a\"\n  if x is small-integer then if x < 0");
        Assert.Matches("round 1: recompiled compiler, csharp\nround 2: recompiled no module\n", await checkout.Quick());

        checkout.Files.Write("snow.plot", "print(\"\\u2603\")\n").Write("number.plot", "print(424242)\n");
        Assert.Matches(
            $@"(?s)^{inLexer}:3: error: the list is empty.*a fault in the compiler.*\n  called at {Lexer}:\d+: ", (await checkout.Plot("snow.plot")).Errors);
        Assert.Matches(
            $@"(?s)^{inBackEnd}:3: error: no method of \+.*\n  called at plot-src/csharp/statements.plot:\d+: ", (await checkout.Plot("number.plot")).Errors);
        Assert.Contains("round 1: recompiled compiler, csharp\n", await checkout.AssertQuickGivesTheOriginalBack(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task AChangedMacroAndLayoutTakeRoundsUntilTheySettle()
    {
        using var checkout = await DesignersCheckout.Create();

        // Every class then checks its slots twice; and the quoted patterns of every macro get another layout.
        checkout.Edit("plot-src/standard/toolkit/class-expansion.plot", "standard-call(#%check, e, slot.type)", "standard-call(#%check, standard-call(#%check, e, slot.type), slot.type)");
        checkout.Edit("plot-src/compiler/early/expressions.plot", "  alternate is expression\n", "  alternate is expression\n  likelihood := 50\n");
        Assert.Contains("round 3: recompiled no module", await checkout.Quick(), StringComparison.Ordinal);
        Assert.Equal("50\n", (await checkout.Plot("eval", "likelihood@compiler(conditional@compiler(1, 2, 3))")).Output);
        Assert.Contains("round 3: recompiled no module", await checkout.AssertQuickGivesTheOriginalBack(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task ABrokenCompilerIsNotInstalledAndStageZeroPlacesItsFault()
    {
        using var checkout = await DesignersCheckout.Create();
        var before = checkout.Files.Contents("out/bin");
        string place = checkout.Edit(Lexer, "  def run = run-end(l, 0)\n", "  def run = run-end(l, [][0])\n");
        var outcome = await Compiler.Bootstrap(checkout.Files.Folder, "--quick");
        Assert.Equal(1, outcome.Status);
        Assert.Matches($@"{place}: error in stage 0: index.*\n  called at ./{Lexer}:", outcome.Errors);
        Assert.Equal(before, checkout.Files.Contents("out/bin"));

        checkout.UndoEdits();
        Assert.Contains("after 1 round", await checkout.Quick(), StringComparison.Ordinal);
    }
}

public class RenamedKeywordTests
{
    [Fact]
    public async Task SourceThatTheOldCompilerCannotReadIsBuiltFromStageZero()
    {
        using var checkout = await DesignersCheckout.Create();
        checkout.Edit("plot-src/standard/statements/for-clauses.plot", "[ by ?stride ]", "[ striding ?stride ]");
        foreach (string file in Directory.GetFiles(checkout.Files["plot-src"], "*.plot", SearchOption.AllDirectories))
        {
            await File.WriteAllTextAsync(file, Regex.Replace(await File.ReadAllTextAsync(file), @"(?m)^([^;\n]* from .* below .*) by ", "$1 striding "));
        }
        var outcome = await Compiler.Bootstrap(checkout.Files.Folder, "--quick");
        Assert.Matches("(?s)round 1 failed; starting from stage 0.*stages 1, 2 and 3 are equal", outcome.Output);
        Assert.Equal("[0, 2]\n", (await checkout.Plot("eval", "for i from 0 below 4 striding 2 collect i")).Output);
    }
}

public partial class WalkThroughTests
{
    [Fact]
    public async Task EachStepWorks()
    {
        using var checkout = await DesignersCheckout.Create();
        string[] page = (await File.ReadAllTextAsync(Path.Combine(Compiler.Root, "docs", "changing-plot.md"))).Split("\n## New syntax in an early file\n");
        void Apply(Match change)
        {
            string Side(char sign) => string.Join('\n', change.Groups[2].Value.Split('\n').Where(line => line.StartsWith(sign)).Select(line => line[1..]));
            if (Side('-') == "")
            {
                checkout.Files.Write(change.Groups[1].Value, Side('+') + "\n");
                return;
            }
            checkout.Edit(change.Groups[1].Value, Side('-'), Side('+'));
        }

        Change().Matches(page[0]).ToList().ForEach(Apply);
        AddExperiments(checkout);
        Assert.DoesNotContain("stage 0", await checkout.Quick(), StringComparison.Ordinal);
        string program = Block("text").Match(page[0]).Groups[1].Value;
        checkout.Files.Write("try.plot", program);
        Assert.Equal(new Outcome(0, program.Split("; expect: ")[1], ""), await checkout.Plot("run", "try.plot"));
        Assert.Equal(new Outcome(0, program.Split("; expect: ")[1], ""), await checkout.Plot("run", "--interpret", "try.plot"));

        checkout.Files.Write("days.plot", Block("text").Matches(page[0])[1].Groups[1].Value);
        string folded = Block("text").Matches(page[0])[2].Groups[1].Value;
        Assert.Matches("\nsimplify .*\nfold +multiplies integer constants\n", (await checkout.Plot("emit", "--passes")).Output);
        Assert.DoesNotContain(folded, (await checkout.Plot("emit", "--after", "simplify", "days.plot")).Output, StringComparison.Ordinal);
        Assert.Contains(folded, (await checkout.Plot("emit", "--after", "fold", "days.plot")).Output, StringComparison.Ordinal);
        Assert.Equal(new Outcome(0, "172800\n", ""), await checkout.Plot("run", "--checked", "days.plot"));
        await TryExperiments(checkout);

        var changes = Change().Matches(page[1]).ToList();
        Apply(changes[0]);
        Assert.StartsWith(Block("text").Match(page[1]).Groups[1].Value, (await checkout.Plot("check", "plot-src")).Errors, StringComparison.Ordinal);
        Assert.Matches(@"^\./plot-src/runtime/early/places.plot:\d+: error in stage 0: outside the boot subset", (await checkout.StageZero("--version")).Errors);
        changes.Skip(1).ToList().ForEach(Apply);
        var loaded = await checkout.StageZero("--version");
        Assert.True(loaded.Status == 0, loaded.Errors);
    }

    // A pass that turns a call of twice into a term that only the back end knows, and one of unwritten into a term that it does not.
    // It also has a fault: it takes the scope off whatever is given to unscoped.
    private static void AddExperiments(DesignersCheckout checkout)
    {
        checkout.Files.Write("plot-src/optimizer/passes/experiment.plot", """
            export: defclass twice-term is term
              repeated-part is term

            defparts twice-term(term: repeated-part)

            defclass unwritten-term is term

            defparts unwritten-term()

            def experiment(t is term)
              def made = with-subterms(experiment, t)
              case made is call and made.callee is global-reference and not built-in?(made.callee.target) and made.callee.target.name
                #twice => twice-term(made.operands[0])
                #unwritten => unwritten-term()
                #unscoped => made.operands[0].inside
                default: made

            add-rewriting(#experiment, "tries things", experiment)

            """);
        checkout.Edit("plot-src/load-order", "optimizer/passes/closures.plot", "optimizer/passes/experiment.plot\noptimizer/passes/closures.plot");
        checkout.Edit("plot-src/csharp/statements.plot", "def emit-leaving(", """
            def emit(t is twice-term, d)
              def round = local-name("round")
              braced #"for (int ?round = 0; ?round < 2; ?(round)++)" emit(t.repeated-part, false)
              deliver(constant-fragment(false), d)

            def emit-leaving(
            """);
    }

    private static async Task TryExperiments(DesignersCheckout checkout)
    {
        checkout.Files.Write("unwritten.plot", "def unwritten() 1\nprint(unwritten())\n")
            .Write("unscoped.plot", "def unscoped(x) x\nprint(unscoped(block (def y = 1) + y))\n")
            .Write("twice.plot", """
                def twice(x) x
                def main()
                  def x := 1
                  if x is integer then twice([write(x + 1, " "), x := 0.5])
                main()
                """);
        Assert.Equal(new Outcome(0, "2 1.5 ", ""), await checkout.Plot("run", "--checked", "twice.plot"));
        Assert.Contains("no method of emit or express for the term unwritten-term", (await checkout.Plot("run", "unwritten.plot")).Errors, StringComparison.Ordinal);
        Assert.Matches(
            @"^unscoped.plot:2:\d+: error: checked: after the pass `experiment`, the local `y` is used outside its scope",
            (await checkout.Plot("run", "--checked", "unscoped.plot")).Errors);
    }

    private static Regex Block(string kind) => new($"```{kind}\n(.*?)```", RegexOptions.Singleline);

    [GeneratedRegex("```diff\n--- (.*?)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Change();
}
