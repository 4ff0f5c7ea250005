using System.Runtime.CompilerServices;

namespace Plot.Kernel;

/// <summary>
/// Tail calls and multiple values, which C# lacks. Both are one marker that a function returns in place of a value,
/// with the details left in static fields. A call in tail position passes the marker on; any other call checks for it.
/// <para>
/// A tail call is an ordinary call until the stack gets deep. Then the callee does not start, but returns the marker,
/// which unwinds the chain of tail calls to the nearest call that wants a value. That one makes the call again.
/// </para>
/// <para>
/// An exit returns the marker as well, since that is a hundred times quicker than throwing. Code that is ready for it
/// passes it on toward its block; the first call that is not throws it the rest of the way.
/// </para>
/// </summary>
internal static class Calls
{
    private const long Postponed = 0, Several = 1, Leaving = 2;

    private static readonly Value[] Two = new Value[2];

    private static Function? _callee;
    private static Value[]? _values;
    private static ExitFunction? _exit;

    /// <summary>Where the user's code last made a call; a fault is reported there.</summary>
    public static long Place;

    /// <summary>Changes whenever existing objects gain or lose a supertype, which outdates every dispatch cache.</summary>
    internal static int Epoch;

    internal static Value Postpone(Function callee, params Value[] arguments)
    {
        (_callee, _values) = (callee, arguments);
        return new Value(Tag.Pending, Postponed);
    }

    public static Value Postpone(Func<Value[], Value> code, params Value[] arguments) => Postpone(new Resumption(code), arguments);

    /// <summary>Records the place of a call. Wrapped around the last argument, it does so after all have been evaluated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T At<T>(long place, T argument)
    {
        // The language's own code has no places, and must leave the user's last one standing.
        if (place != 0)
        {
            Place = place;
        }
        return argument;
    }

    public static Value Values(params Value[] values)
    {
        _values = values;
        return new Value(Tag.Pending, Several);
    }

    /// <summary>Returns two values, the commonest number, in a buffer that is used again.</summary>
    public static Value Pair(Value first, Value second)
    {
        Value.Store(ref Two[0], first);
        Value.Store(ref Two[1], second);
        return Values(Two);
    }

    /// <summary>Finishes a call whose values <see cref="Nth"/> is to take before there is another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Gather(Value result) => result.Ref == Tag.Pending && result.Bits != Several ? HoldPending(result) : result;

    /// <summary>Finishes a call, and keeps its values safe from later calls until <see cref="Release"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Hold(Value result) => result.Ref == Tag.Pending ? HoldPending(result) : result;

    /// <summary>As <see cref="Hold"/>, but an exit that is under way to <paramref name="exit"/> has arrived.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Arrive(Value result, ExitFunction exit) => result.Ref == Tag.Pending ? ArrivePending(result, exit) : result;

    /// <summary>Reduces what a call returned to one value, and returns true, unless an exit is under way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Stays(Value result, out Value one) => (one = result).Ref != Tag.Pending || (one = FirstOrExit(result)).Ref != Tag.Pending;

    public static Value Release(Value held) => held.Ref is Held several ? Values(several.Values) : held;

    /// <summary>One of the values of a finished call, or false if there are too few.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Nth(Value held, int index) => (held.Ref == Tag.Pending ? _values : (held.Ref as Held)?.Values) is { } several
        ? index < several.Length ? several[index] : Value.False
        : index == 0 ? held : Value.False;

    /// <summary>Finishes a call, and lists its values.</summary>
    public static Value AllOf(Value result) =>
        Vector.List((result = Hold(result)).Ref is Held several ? [.. several.Values] : [result]);

    internal static Value Leave(ExitFunction exit)
    {
        _exit = exit;
        return new Value(Tag.Pending, Leaving);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal static Value First(Value result) => (result = FirstOrExit(result)).Ref == Tag.Pending ? throw new ExitException(_exit!) : result;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value FirstOrExit(Value result)
    {
        result = Finish(result);
        return result.Ref != Tag.Pending || result.Bits == Leaving ? result : _values!.Length > 0 ? _values[0] : Value.False;
    }

    private static Value HoldPending(Value result) => ArrivePending(result, null);

    private static Value ArrivePending(Value result, ExitFunction? exit)
    {
        result = Finish(result);
        return result.Ref != Tag.Pending ? result
            : result.Bits == Several ? new Held(_values == Two ? [Two[0], Two[1]] : _values!)
            : _exit == exit ? exit!.Held
            : throw new ExitException(_exit!);
    }

    private static Value Finish(Value result) => result.Bits == Postponed ? Resume() : result;

    private static Value Resume()
    {
        var outer = StackGuard.OpenSegment();
        try
        {
            Value result;
            do
            {
                StackGuard.AdmitOneCall();
                result = _callee!.Apply(_values!);
            }
            while (result.Ref == Tag.Pending && result.Bits == Postponed);
            return result;
        }
        finally
        {
            StackGuard.CloseSegment(outer);
        }
    }

    private sealed class Resumption(Func<Value[], Value> code) : Function
    {
        public override Value Apply(params Value[] arguments) => code(arguments);
    }

    private sealed class Held(Value[] values) : Datum(BuiltIn.Anything)
    {
        public readonly Value[] Values = values;
    }
}
