namespace Plot.Kernel;

/// <summary>Something went wrong. The kernel gives only a kind and a detail; PLOT makes the error and its message.</summary>
internal sealed class FaultException(string kind, Value detail) : Exception(kind)
{
    internal Value Detail { get; } = detail;
    internal long Place { get; private init; } = Calls.Place;

    /// <summary>The places of the evaluated calls that it has left, innermost first.</summary>
    internal List<long> Trace { get; private init; } = [];

    /// <summary>The exception that this one carries on from. Each holds the .NET frames of its own part of the way.</summary>
    internal Exception? Earlier { get; private init; }

    /// <summary>The fault that <see cref="Attempt"/> last gave to a handler.</summary>
    public static FaultException? Caught { get; private set; }

    public static FaultException At(long place, string kind, Value detail) =>
        new(kind, detail) { Place = place == 0 ? Calls.Place : place };

    /// <summary>For code after a call that has to fail, since no method fits it.</summary>
    public static Exception Unreached(Value result) => new FaultException("host", Value.Of("a call that no method fits has returned"));

    /// <summary>Calls <paramref name="body"/>. If it faults, unwinds and calls the handler with kind, detail and place.</summary>
    public static Value Attempt(Value body, Value handler)
    {
        try
        {
            return Calls.Release(Calls.Hold(body.Function.Call0()));
        }
        catch (Exception e) when (e is not ExitException)
        {
            MemoryReserve.ReleaseFor(e);
            Caught = e is OutOfMemoryException ? OutOfMemory() : For(e);
        }
        return handler.Function.Call3(Name.Of(Caught.Message), Caught.Detail, Value.Of(Caught.Place));
    }

    /// <summary>What to throw after a cleanup. Throwing the same exception again would erase its frames.</summary>
    public static Exception Onward(Exception e)
    {
        MemoryReserve.ReleaseFor(e);
        return IsUntraced(e) ? e : For(e).Onward(For(e).Message, For(e).Detail);
    }

    /// <summary>A fault that carries on from this one, with its place and its trace.</summary>
    public FaultException Onward(string newKind, Value newDetail) =>
        new(newKind, newDetail) { Place = Place, Trace = Trace, Earlier = this };

    // An exception filter: it looks on as the fault passes, and never catches.
    internal static bool Passes(Exception e, long place)
    {
        if (place != 0 && !IsUntraced(e))
        {
            For(e).Trace.Add(place);
        }
        return false;
    }

    // With no room for a handler, this throws to the next attempt. A handler could fail in a static initializer, for good.
    private static FaultException OutOfMemory() =>
        MemoryReserve.Take(megabytes: 1) is null ? throw new InsufficientMemoryException() : new("host", Value.Of("out of memory"));

    private static bool IsUntraced(Exception e) => e is ExitException or OutOfMemoryException or FaultException { Message: "stack-overflow" };

    // Any other exception has one fault that stands for it.
    private static FaultException For(Exception e) => e as FaultException ?? (FaultException)(e.Data[typeof(FaultException)] ??=
        new FaultException(e is IOException or UnauthorizedAccessException ? "io" : "host", Value.Of(e.Message)) { Earlier = e });
}

/// <summary>The function that leaves an exitation, where a jump will not do.</summary>
internal sealed class ExitFunction : Function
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
internal sealed class ExitException(ExitFunction exit) : Exception
{
    public ExitFunction Exit { get; } = exit;

    /// <summary>Kept here, since a cleanup on the way may call the same exit and catch that.</summary>
    public Value Held { get; } = exit.Held;
}
