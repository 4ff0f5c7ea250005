using System.Runtime.CompilerServices;

namespace Plot.Kernel;

/// <summary>
/// An instance of a class made by <c>defclass</c>. Its layout depends only on how many slots it has, and each layout
/// extends the one before. So a slot is a field at a fixed offset in every subclass, and evaluated and compiled classes
/// can extend each other.
/// </summary>
internal class Instance(int classId) : Datum(classId)
{
    /// <summary>How many slots are fields; any more go in an array.</summary>
    public const int Fields = 8;

    /// <summary>An instance whose slots have no values yet.</summary>
    public static Value Make(int classId, long slots)
    {
        Value instance = slots switch
        {
            0 => new Instance(classId),
            1 => new Instance1(classId),
            2 => new Instance2(classId),
            3 => new Instance3(classId),
            4 => new Instance4(classId),
            5 => new Instance5(classId),
            6 => new Instance6(classId),
            7 => new Instance7(classId),
            Fields => new Instance8(classId),
            _ => new WideInstance(classId) { Others = new Value[slots - Fields] },
        };
        for (int i = 0; i < slots; i++)
        {
            Slot(instance, i) = Value.Unset;
        }
        return instance;
    }

    /// <summary>A slot of an instance of either kind.</summary>
    public static Value Read(Value instance, long index) => instance.Ref is Record record ? record.Slot(index) : Slot(instance, index);

    /// <summary>A slot of an instance that is known to have it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref Value Slot(Value instance, long index) => ref index < Fields
        ? ref Unsafe.Add(ref Unsafe.As<Instance1>(instance.Ref!).Slot0, (int)index)
        : ref Unsafe.As<WideInstance>(instance.Ref!).Others[index - Fields];
}

/// <summary>An instance whose class the compiler laid out, with its slots unboxed.</summary>
internal class Record(int classId) : Datum(classId)
{
    public virtual Value Slot(long index) => Value.Unset;
}

internal class Instance1(int classId) : Instance(classId)
{
    public Value Slot0;
}

internal class Instance2(int classId) : Instance1(classId)
{
    public Value Slot1;
}

internal class Instance3(int classId) : Instance2(classId)
{
    public Value Slot2;
}

internal class Instance4(int classId) : Instance3(classId)
{
    public Value Slot3;
}

internal class Instance5(int classId) : Instance4(classId)
{
    public Value Slot4;
}

internal class Instance6(int classId) : Instance5(classId)
{
    public Value Slot5;
}

internal class Instance7(int classId) : Instance6(classId)
{
    public Value Slot6;
}

internal class Instance8(int classId) : Instance7(classId)
{
    public Value Slot7;
}

internal sealed class WideInstance(int classId) : Instance8(classId)
{
    public required Value[] Others;
}
