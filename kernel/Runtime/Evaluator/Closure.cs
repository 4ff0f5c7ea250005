using System.Runtime.CompilerServices;

namespace Plot.Kernel.Evaluator;

internal sealed class Functation(int required, int optional, bool rest, int frameSize, Node body) : Node
{
    public readonly int Required = required, Optional = optional, FrameSize = frameSize;
    public readonly bool Rest = rest;
    public readonly Node Body = body;

    /// <summary>The number of parameters if all are required, and otherwise -1.</summary>
    public readonly int Arity = optional == 0 && !rest ? required : -1;

    public override Value Evaluate(ref Value[] frame) => new Closure(this, frame);
}

internal sealed class Closure(Functation code, Value[] environment) : Function
{
    public readonly Functation Code = code;
    public readonly Value[] Environment = environment;

    public static Closure Running(Value[] frame) => Unsafe.As<Closure>(frame[0].Ref!);

    public Value[] NewFrame()
    {
        var frame = new Value[Code.FrameSize];
        frame[0] = this;
        return frame;
    }

    public override Value Call1(Value a)
    {
        if (Code.Arity != 1)
        {
            return Run([a]);
        }
        var frame = NewFrame();
        frame[1] = a;
        return StackGuard.MustUnwind ? Calls.Postpone(this, a) : Enter(frame);
    }

    public override Value Call2(Value a, Value b)
    {
        if (Code.Arity != 2)
        {
            return Run([a, b]);
        }
        var frame = NewFrame();
        frame[1] = a;
        frame[2] = b;
        return StackGuard.MustUnwind ? Calls.Postpone(this, a, b) : Enter(frame);
    }

    protected override Value Run(Value[] arguments)
    {
        var frame = NewFrame();
        var fitted = Fit(arguments, Code.Required, Code.Optional, Code.Rest);
        for (int i = 0; i < fitted.Length; i++)
        {
            frame[i + 1] = fitted[i];
        }
        return StackGuard.MustUnwind ? Calls.Postpone(this, arguments) : Enter(frame);
    }

    // A tail call to another closure swaps in its frame and comes back here, so loops use no stack at all.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Value Enter(Value[] frame)
    {
        long place = Calls.Place;
        Value result;
        do
        {
            result = Running(frame).Code.Body.Evaluate(ref frame);
        }
        while (result.Ref == Tag.Again);
        // The caller may be the library, whose faults belong to the program's call of it.
        return Calls.At(place, result);
    }
}
