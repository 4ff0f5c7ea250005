namespace Plot.Kernel.Evaluator;

/// <summary>What the surroundings of an expression want from it.</summary>
internal enum Position
{
    /// <summary>One value.</summary>
    Operand,

    /// <summary>All its values, while the frame is still in use.</summary>
    Held,

    /// <summary>All its values, as the result of the function.</summary>
    Tail,
}

internal sealed class Invocation(Node function, Node[] arguments, Position position, long place) : Node
{
    public override Value Evaluate(ref Value[] frame)
    {
        var callee = function.Evaluate(ref frame);
        if (position == Position.Tail && callee.Ref is Closure closure && closure.Code.Arity == arguments.Length)
        {
            var next = closure.NewFrame();
            for (int i = 0; i < arguments.Length; i++)
            {
                next[i + 1] = arguments[i].Evaluate(ref frame);
            }
            Arrive();
            frame = next;
            return new Value(Tag.Again, 0);
        }
        Value a = default, b = default, c = default;
        Value[]? all = null;
        if (arguments.Length is 0 or > 3)
        {
            all = EvaluateAll(ref frame);
        }
        else
        {
            a = arguments[0].Evaluate(ref frame);
            b = arguments.Length > 1 ? arguments[1].Evaluate(ref frame) : default;
            c = arguments.Length > 2 ? arguments[2].Evaluate(ref frame) : default;
        }
        Arrive();
        try
        {
            var result = arguments.Length switch
            {
                1 => callee.Function.Call1(a),
                2 => callee.Function.Call2(a, b),
                3 => callee.Function.Call3(a, b, c),
                _ => callee.Function.Apply(all!),
            };
            return position == Position.Operand ? result.One() : result;
        }
        catch (Exception e) when (FaultException.Passes(e, place))
        {
            throw;
        }
    }

    private Value[] EvaluateAll(ref Value[] frame)
    {
        var values = new Value[arguments.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = arguments[i].Evaluate(ref frame);
        }
        return values;
    }

    private void Arrive()
    {
        if (place != 0)
        {
            Calls.Place = place;
        }
    }
}
