using System.Runtime.CompilerServices;

namespace Plot.Kernel;

/// <summary>
/// An instance of a class made by <c>defclass</c>. Its layout depends only on how many slots it has, and each layout
/// extends the one before. So a slot is a field at a fixed offset in every subclass, and evaluated and compiled classes
/// can extend each other.
/// </summary>
public class Instance(int classId) : Datum(classId)
{
    /// <summary>How many slots are fields; any more go in an array.</summary>
    public const int Fields = 6;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Make(int classId, long slots) => slots switch
    {
        0 => new Instance(classId),
        1 => new Instance1(classId),
        2 => new Instance2(classId),
        3 => new Instance3(classId),
        4 => new Instance4(classId),
        5 => new Instance5(classId),
        Fields => new Instance6(classId),
        _ => new WideInstance(classId, (int)slots - Fields),
    };

    /// <summary>A slot of an instance that is known to have it. With a constant index this is one field access.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref Value Slot(Value instance, long index) => ref index < Fields
        ? ref Unsafe.Add(ref Unsafe.As<Instance1>(instance.Ref!).Slot0, (int)index)
        : ref Unsafe.As<WideInstance>(instance.Ref!).Others[index - Fields];
}

internal class Instance1(int classId) : Instance(classId)
{
    public Value Slot0 = Value.Unset;
}

internal class Instance2(int classId) : Instance1(classId)
{
    public Value Slot1 = Value.Unset;
}

internal class Instance3(int classId) : Instance2(classId)
{
    public Value Slot2 = Value.Unset;
}

internal class Instance4(int classId) : Instance3(classId)
{
    public Value Slot3 = Value.Unset;
}

internal class Instance5(int classId) : Instance4(classId)
{
    public Value Slot4 = Value.Unset;
}

internal class Instance6(int classId) : Instance5(classId)
{
    public Value Slot5 = Value.Unset;
}

internal sealed class WideInstance : Instance6
{
    public readonly Value[] Others;

    public WideInstance(int classId, int others) : base(classId)
    {
        Others = new Value[others];
        for (int i = 0; i < others; i++)
        {
            Others[i] = Value.Unset;
        }
    }
}
