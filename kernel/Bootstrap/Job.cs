using System.ComponentModel;
using System.Diagnostics;

namespace Plot.Bootstrap;

/// <summary>A program to run. Its messages are shown as soon as it ends, whatever else is still running.</summary>
internal sealed class Job(string what, string program, string folder, params string[] arguments)
{
    public Dictionary<string, string> Variables { get; init; } = [];

    /// <summary>Whether it should use only the time that other jobs leave.</summary>
    public bool Yields { get; init; }

    /// <summary>Does several things at once, and waits for all. Of those that fail, it reports the first in the list, not in time.</summary>
    public static void Together(params IEnumerable<Action> actions)
    {
        Task[] tasks = [.. actions.Select(action => Task.Factory.StartNew(action, TaskCreationOptions.LongRunning))];
        Task.WhenAll(tasks).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        Array.ForEach(tasks, task => task.GetAwaiter().GetResult());
    }

    /// <summary>Returns the program's standard output.</summary>
    public string Run()
    {
        using var process = Start();
        if (Yields)
        {
            LowerPriority(process);
        }
        string output = "", errors = "";
        Together(() => output = process.StandardOutput.ReadToEnd(), () => errors = process.StandardError.ReadToEnd());
        process.WaitForExit();
        string messages = (process.ExitCode == 0 ? errors : output + errors).TrimEnd();
        if (messages != "")
        {
            Terminal.Complain(messages);
        }
        return process.ExitCode == 0 ? output : throw new BootstrapException($"{what} failed");
    }

    private Process Start()
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["DOTNET_ROOT"] = DotnetRoot.Folder;
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception e)
        {
            throw new BootstrapException($"{what} did not start: {e.Message}");
        }
    }

    private static void LowerPriority(Process process)
    {
        try
        {
            process.PriorityClass = ProcessPriorityClass.BelowNormal;
        }
        catch (Exception e) when (e is Win32Exception or InvalidOperationException)
        {
            // It has ended, or its priority is lower already.
        }
    }
}
