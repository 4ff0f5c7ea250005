using System.Diagnostics;

namespace Plot.Kernel;

/// <summary>The calls that a fault has left, for plot-src/tools/traces.plot. Nothing here runs until one is reported.</summary>
internal static class Traces
{
    /// <summary>Where the running compiled program's functions are in its source, as a text for PLOT to read.</summary>
    public static string Map { get; set; } = "";

    /// <summary>The places of the evaluated calls, innermost first.</summary>
    public static Value Evaluated(FaultException fault) => Vector.From(fault.Trace.ToArray(), Value.Of);

    /// <summary>The file, line and column of each compiled call that a PDB knows, innermost first.</summary>
    public static Value Compiled(FaultException fault)
    {
        var parts = new Stack<Exception>();
        for (Exception? part = fault; part is not null; part = (part as FaultException)?.Earlier)
        {
            parts.Push(part);
        }
        // A later part starts in the frame that threw it onward, which is no call.
        var frames = parts.SelectMany((part, i) => new StackTrace(part, fNeedFileInfo: true).GetFrames().Skip(i == 0 ? 0 : 1));
        return Vector.From(frames.Where(frame => frame.GetFileName() is not null).ToArray(), frame => Vector.List(
            Value.Of(frame.GetFileName()), Value.Of(frame.GetFileLineNumber()), Value.Of(frame.GetFileColumnNumber())));
    }
}
