namespace Plot.StageTests;

/// <summary>
/// The first way in which a batch, run in some mode, differs from its run on the evaluator. The suspect is the program that was
/// running then, or null if that cannot be told, as when the compiler itself failed.
/// </summary>
internal sealed record Disagreement(Batch Batch, string Mode, int? Suspect, string Description)
{
    private static readonly Dictionary<string, string[]> Commands = new()
    {
        ["interpreted"] = ["run", "--interpret", "main.plot"],
        ["compiled"] = ["run", "main.plot"],
        ["checked"] = ["run", "--checked", "main.plot"],
    };

    public static async Task<Disagreement?> In(Batch batch, string? onlyMode = null)
    {
        using var scratch = new Scratch().Write("main.plot", batch.Source());
        var expected = await Run(scratch, "interpreted");

        // Two refusals would agree too, so every program has to reach its end.
        if (batch.Seeds.Any(seed => !expected.Output.Contains(ProgramGenerator.EndMark(seed) + "\n", StringComparison.Ordinal)))
        {
            return new(batch, "interpreted", Unfinished(batch, expected.Output), $"stopped early on the evaluator: {expected.Errors}");
        }
        foreach (string mode in Setting.Words("MODES", "compiled checked").Where(mode => mode == (onlyMode ?? mode)))
        {
            var actual = await Run(scratch, mode);
            string wanted = Transcript(expected), given = Transcript(actual);
            if (given != wanted)
            {
                int at = wanted.AsSpan().CommonPrefixLength(given);
                int? suspect = actual.Output.Length == 0 ? null : Unfinished(batch, wanted[..at]);
                return new(batch, mode, suspect, $"differs:\n  interpreted: {Near(wanted, at)}\n  {mode,11}: {Near(given, at)}\n  {actual.Errors.Split('\n')[0]}");
            }
        }
        return null;
    }

    private static async Task<Outcome> Run(Scratch scratch, string mode)
    {
        try
        {
            // A whole family takes half a minute to compile, and much longer on a busy machine.
            var environment = new Dictionary<string, string?>(Compiler.Frugal) { ["PLOT_CACHE"] = scratch["cache"] };
            return await Compiler.Execute(await Compiler.Command(), scratch.Folder, Commands[mode], environment: environment, minutes: 10);
        }
        catch (OperationCanceledException)
        {
            return new Outcome(-1, "", "it does not end");
        }
    }

    // The trace under an error's report may differ, since optimized code leaves out frames.
    private static string Transcript(Outcome outcome)
    {
        var report = outcome.Errors.Split('\n').TakeWhile(line => line != "" && !line.StartsWith("  in ", StringComparison.Ordinal));
        return $"{outcome.Output}{string.Join('\n', report)}\nstatus {outcome.Status}";
    }

    private static int Unfinished(Batch batch, string output) =>
        batch.Seeds.FirstOrDefault(seed => !output.Contains(ProgramGenerator.EndMark(seed) + "\n", StringComparison.Ordinal), batch.Seeds[^1]);

    private static string Near(string text, int at) => text[Math.Max(at - 60, 0)..Math.Min(at + 100, text.Length)].ReplaceLineEndings("\\n");
}
