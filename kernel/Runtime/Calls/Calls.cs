using System.Runtime.CompilerServices;

namespace Plot.Kernel;

/// <summary>
/// Tail calls and multiple values, which C# lacks. Both are one marker that a function returns in place of a value,
/// with the details left in static fields. A call in tail position passes the marker on; any other call checks for it.
/// <para>
/// A tail call is an ordinary call until the stack gets deep. Then the callee does not start, but returns the marker,
/// which unwinds the chain of tail calls to the nearest call that wants a value. That one makes the call again.
/// </para>
/// </summary>
public static class Calls
{
    private const long Postponed = 0, Several = 1;

    private static Function? _callee;
    private static Value[]? _values;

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
        Place = place;
        return argument;
    }

    public static Value Values(params Value[] values)
    {
        _values = values;
        return new Value(Tag.Pending, Several);
    }

    /// <summary>Finishes a call, and keeps its values safe from later calls until <see cref="Release"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Hold(Value result) => result.Ref == Tag.Pending ? HoldPending(result) : result;

    public static Value Release(Value held) => held.Ref is Held several ? Values(several.Values) : held;

    /// <summary>One of the values that <see cref="Hold"/> kept, or false if there are too few.</summary>
    public static Value Nth(Value held, int index) => held.Ref is Held several
        ? index < several.Values.Length ? several.Values[index] : Value.False
        : index == 0 ? held : Value.False;

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal static Value First(Value result)
    {
        result = Finish(result);
        return result.Ref != Tag.Pending ? result : _values!.Length > 0 ? _values[0] : Value.False;
    }

    private static Value HoldPending(Value result)
    {
        result = Finish(result);
        return result.Ref == Tag.Pending ? new Held(_values!) : result;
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
