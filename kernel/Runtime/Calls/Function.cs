using System.Runtime.CompilerServices;

namespace Plot.Kernel;

/// <summary>
/// Anything that can be called. A function with up to four parameters, all required, overrides just that entry;
/// any other overrides <see cref="Run"/>. Every entry may return a marker: see <see cref="Calls"/>.
/// </summary>
internal abstract class Function() : Datum(BuiltIn.Function)
{
    public virtual Value Call0() => Run([]);
    public virtual Value Call1(Value a) => Run([a]);
    public virtual Value Call2(Value a, Value b) => Run([a, b]);
    public virtual Value Call3(Value a, Value b, Value c) => Run([a, b, c]);
    public virtual Value Call4(Value a, Value b, Value c, Value d) => Run([a, b, c, d]);

    public virtual Value Apply(params Value[] arguments) => arguments.Length switch
    {
        0 => Call0(),
        1 => Call1(arguments[0]),
        2 => Call2(arguments[0], arguments[1]),
        3 => Call3(arguments[0], arguments[1], arguments[2]),
        4 => Call4(arguments[0], arguments[1], arguments[2], arguments[3]),
        _ => Run(arguments),
    };

    // Only a call with the wrong number of arguments gets here. The entry that is overridden tells the right one.
    protected virtual Value Run(Value[] arguments)
    {
        int count = Enumerable.Range(0, 5).FirstOrDefault(n => GetType().GetMethod($"Call{n}")!.DeclaringType != typeof(Function));
        throw Refusal(arguments, count, count, rest: false);
    }

    /// <summary>One value for each parameter: unset for a missing optional one, a fresh list for the rest.</summary>
    protected static Value[] Fit(Value[] arguments, int required, int optional, bool rest)
    {
        int positional = required + optional;
        if (arguments.Length < required || (arguments.Length > positional && !rest))
        {
            throw Refusal(arguments, required, positional, rest);
        }
        if (arguments.Length == positional && !rest)
        {
            return arguments;
        }
        var fitted = new Value[positional + (rest ? 1 : 0)];
        for (int i = 0; i < positional; i++)
        {
            fitted[i] = i < arguments.Length ? arguments[i] : Value.Unset;
        }
        if (rest)
        {
            fitted[positional] = Vector.List(new Vector(BuiltIn.List, arguments).Copy(Math.Min(positional, arguments.Length)));
        }
        return fitted;
    }

    private static FaultException Refusal(Value[] arguments, long required, long positional, bool rest) =>
        new("arguments", Vector.List(Vector.List(arguments), Value.Of(required), Value.Of(positional), Value.Of(rest)));
}

/// <summary>Stands in for something else that is called, so that the fault comes after the arguments are evaluated.</summary>
internal sealed class NotAFunction(Value callee) : Function
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Function For(Value callee) => new NotAFunction(callee);

    protected override Value Run(Value[] arguments) => throw new FaultException("not-a-function", callee);
}

/// <summary>A function whose code is not loaded until its first call, which keeps start-up short.</summary>
internal abstract class Deferred : Function
{
    public Function Target => field ??= Load();

    public override Value Call1(Value a) => Target.Call1(a);
    public override Value Call2(Value a, Value b) => Target.Call2(a, b);
    public override Value Call3(Value a, Value b, Value c) => Target.Call3(a, b, c);
    public override Value Call4(Value a, Value b, Value c, Value d) => Target.Call4(a, b, c, d);

    protected override Value Run(Value[] arguments) => Target.Apply(arguments);

    protected abstract Function Load();
}
