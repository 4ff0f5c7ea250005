using System.ComponentModel;
using System.Globalization;
using CliWrap;
using CliWrap.Buffered;

namespace Plot.Benchmarks;

/// <summary>What one process printed, its time from start to exit, and its peak resident memory.</summary>
internal sealed record Measurement(string Answer, double Milliseconds, double Mebibytes)
{
    public static Measurement Best(IEnumerable<Measurement> runs) => runs.MinBy(run => run.Milliseconds)!;
}

/// <summary>Runs and measures whole processes.</summary>
internal static class Processes
{
    public static Command Command(string program, params string[] arguments) => Cli.Wrap(program).WithArguments(arguments);

    public static Task<BufferedCommandResult> Run(Command command) => Run(command, $"{command}");

    /// <summary>Runs a command under GNU time, since .NET cannot read a process's peak memory once it has ended.</summary>
    public static async Task<Measurement> Measure(Command command)
    {
        var timed = command.WithTargetFile("time").WithArguments($"--format=%M \"{command.TargetFilePath}\" {command.Arguments}");
        var result = await Run(timed, $"{command}");
        string kibibytes = result.StandardError.TrimEnd().Split('\n')[^1];
        return new(result.StandardOutput.Trim(), result.RunTime.TotalMilliseconds, double.Parse(kibibytes, CultureInfo.InvariantCulture) / 1024);
    }

    private static async Task<BufferedCommandResult> Run(Command command, string label)
    {
        try
        {
            var result = await command.WithValidation(CommandResultValidation.None).ExecuteBufferedAsync();
            return result.IsSuccess
                ? result
                : throw new BenchmarkException($"{label} ended with status {result.ExitCode}\n{result.StandardOutput}{result.StandardError}".TrimEnd());
        }
        catch (Win32Exception)
        {
            throw new BenchmarkException($"cannot start {command.TargetFilePath}; the benchmarks need Debian's chezscheme, sbcl and time, or their equivalents");
        }
    }
}
