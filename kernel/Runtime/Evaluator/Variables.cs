namespace Plot.Kernel.Evaluator;

/// <summary>A reference to a definition, which also knows how to store into it.</summary>
internal abstract class Reference : Node
{
    public abstract void Store(Value[] frame, Value value);
}

/// <summary>A parameter of the running function. It is never checked: an optional one is unset when it is missing.</summary>
internal sealed class Parameter(int index) : Reference
{
    public override Value Evaluate(ref Value[] frame) => frame[index];

    public override void Store(Value[] frame, Value value) => frame[index] = value;
}

/// <summary>A local definition, some number of functions out from the running one.</summary>
internal sealed class Local(int depth, int index, Value name, long place) : Reference
{
    public override Value Evaluate(ref Value[] frame) => Home(frame)[index].Checked(name, place);

    public override void Store(Value[] frame, Value value) => Home(frame)[index] = value;

    private Value[] Home(Value[] frame)
    {
        for (int i = 0; i < depth; i++)
        {
            frame = Closure.Running(frame).Environment;
        }
        return frame;
    }
}

internal sealed class Global(Cell cell, long place) : Reference
{
    public override Value Evaluate(ref Value[] frame) => cell.Read(place);

    public override void Store(Value[] frame, Value value) => cell.Content = value;
}

/// <summary>Gives a definition its first value, or a new one.</summary>
internal sealed class Assignment(Reference target, Node source) : Node
{
    public override Value Evaluate(ref Value[] frame)
    {
        var value = source.Evaluate(ref frame);
        target.Store(frame, value);
        return value;
    }
}

/// <summary>Gives each of several definitions one of an expression's values.</summary>
internal sealed class MultipleDefinition(Reference[] targets, Node source) : Node
{
    public override Value Evaluate(ref Value[] frame)
    {
        var held = Calls.Hold(source.Evaluate(ref frame));
        for (int i = 0; i < targets.Length; i++)
        {
            targets[i].Store(frame, Calls.Nth(held, i));
        }
        return Calls.Nth(held, targets.Length - 1);
    }
}
