namespace Plot.Kernel;

/// <summary>Something went wrong. The kernel gives only a kind and a detail; PLOT makes the error and its message.</summary>
public sealed class FaultException(string kind, Value detail) : Exception(kind)
{
    internal Value Detail { get; } = detail;
    internal long Place { get; private init; } = Calls.Place;

    /// <summary>The places of the innermost evaluated calls that were under way.</summary>
    internal List<long> Trace { get; } = [];

    public static FaultException At(long place, string kind, Value detail) =>
        new(kind, detail) { Place = place == 0 ? Calls.Place : place };

    /// <summary>For code after a call that has to fail, since no method fits it.</summary>
    public static Exception Unreached(Value result) => new FaultException("host", Value.Of("a call that no method fits has returned"));

    /// <summary>Calls <paramref name="body"/>. If it faults, unwinds and calls the handler with kind, detail and place.</summary>
    public static Value Attempt(Value body, Value handler)
    {
        FaultException fault;
        MemoryReserve.Keep();
        try
        {
            return Calls.Release(Calls.Hold(body.Function.Call0()));
        }
        catch (OutOfMemoryException)
        {
            MemoryReserve.Release();
            fault = new("host", Value.Of("out of memory"));
        }
        catch (Exception e) when (e is not ExitException)
        {
            fault = e as FaultException ?? new(e is IOException or UnauthorizedAccessException ? "io" : "host", Value.Of(e.Message));
        }
        return handler.Function.Call3(Name.Of(fault.Message), fault.Detail, Value.Of(fault.Place));
    }

    // An exception filter: it looks on as the fault passes, and never catches.
    internal bool Passes(long place)
    {
        if (place != 0 && Trace.Count < 20)
        {
            Trace.Add(place);
        }
        return false;
    }
}

/// <summary>The function that leaves an exitation, where a jump will not do.</summary>
public sealed class ExitFunction : Function
{
    public bool IsOver;

    /// <summary>The values that it was last called with, as <see cref="Calls.Hold"/> keeps them.</summary>
    public Value Held { get; private set; }

    public override Value Call1(Value a) => Leave(a);

    protected override Value Run(Value[] arguments) => Leave(Calls.Hold(Calls.Values(arguments)));

    private Value Leave(Value held)
    {
        Held = IsOver ? throw new FaultException("exit", Value.False) : held;
        return Calls.Leave(this);
    }
}

/// <summary>An exit on its way out through code that cannot simply return it.</summary>
public sealed class ExitException(ExitFunction exit) : Exception
{
    public ExitFunction Exit { get; } = exit;

    /// <summary>Kept here, since a cleanup on the way may call the same exit and catch that.</summary>
    public Value Held { get; } = exit.Held;
}
