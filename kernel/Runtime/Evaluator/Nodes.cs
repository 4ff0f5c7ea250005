namespace Plot.Kernel.Evaluator;

/// <summary>
/// A core expression, ready to run. A frame is an array: the running closure, then its parameters, then the
/// definitions of all its blocks. One frame serves them all because only a call can run a block twice.
/// A node in tail position may return a marker, and may replace the frame; any other returns one value.
/// </summary>
internal abstract class Node
{
    public abstract Value Evaluate(ref Value[] frame);
}

internal sealed class Quotation(Value datum) : Node
{
    public override Value Evaluate(ref Value[] frame) => datum;
}

internal sealed class Conditional(Node test, Node consequent, Node alternate) : Node
{
    public override Value Evaluate(ref Value[] frame) =>
        (test.Evaluate(ref frame).IsTrue ? consequent : alternate).Evaluate(ref frame);
}

internal sealed class Collation(Node[] effects, Node last) : Node
{
    public override Value Evaluate(ref Value[] frame)
    {
        foreach (var effect in effects)
        {
            effect.Evaluate(ref frame);
        }
        return last.Evaluate(ref frame);
    }
}

internal sealed class CollationFirst(Node first, Node effects) : Node
{
    public override Value Evaluate(ref Value[] frame)
    {
        var held = Calls.Hold(first.Evaluate(ref frame));
        effects.Evaluate(ref frame);
        return Calls.Release(held);
    }
}

internal sealed class Scopation(int start, int count, Node body) : Node
{
    public override Value Evaluate(ref Value[] frame)
    {
        for (int i = start; i < start + count; i++)
        {
            frame[i] = Value.Unset;
        }
        return body.Evaluate(ref frame);
    }
}

internal sealed class Exitation(int index, Node body) : Node
{
    public override Value Evaluate(ref Value[] frame)
    {
        var exit = new ExitFunction();
        frame[index] = exit;
        try
        {
            return Calls.Release(Calls.Arrive(body.Evaluate(ref frame), exit));
        }
        catch (ExitException leaving) when (leaving.Exit == exit)
        {
            return Calls.Release(leaving.Held);
        }
        finally
        {
            exit.IsOver = true;
        }
    }
}

internal sealed class Sanitation(Node body, Node cleanup) : Node
{
    public override Value Evaluate(ref Value[] frame)
    {
        // Not a finally block: that would run on top of the stack that is being left, which may be full.
        Value held = default;
        Exception? leaving = null;
        try
        {
            held = Calls.Hold(body.Evaluate(ref frame));
        }
        catch (Exception e)
        {
            leaving = FaultException.Onward(e);
        }
        cleanup.Evaluate(ref frame);
        return leaving is null ? Calls.Release(held) : throw leaving;
    }
}

/// <summary>Takes the first value of a node that may have several.</summary>
internal sealed class FirstValue(Node node) : Node
{
    public override Value Evaluate(ref Value[] frame) => node.Evaluate(ref frame).One();
}
