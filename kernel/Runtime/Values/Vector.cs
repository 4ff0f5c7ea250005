using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Plot.Kernel;

/// <summary>The storage of a list, a stack or a multi-valued slot.</summary>
public sealed class Vector(int classId, Value[] items) : Datum(classId)
{
    public Value[] Items = items;
    public int Count = items.Length;

    public Span<Value> Span => Items.AsSpan(0, Count);

    /// <summary>The element at a subscript, which counts from the end if negative.</summary>
    public ref Value this[long index]
    {
        [MethodImpl(AggressiveInlining)]
        get => ref Items[(ulong)index < (uint)Count ? (int)index : Subscript(this, index, Count)];
    }

    [MethodImpl(AggressiveInlining)]
    public static Value List(params Value[] items) => new Vector(BuiltIn.List, items);

    public static Value Filled(int classId, long count, Value fill)
    {
        var items = new Value[count];
        if (!fill.Is(default))
        {
            items.AsSpan().Fill(fill);
        }
        return new Vector(classId, items);
    }

    [MethodImpl(AggressiveInlining)]
    public Value Push(Value item)
    {
        if (Count == Items.Length)
        {
            Grow();
        }
        return Items[Count++] = item;
    }

    public Value Pop()
    {
        ref Value last = ref this[-1];
        var item = last;
        last = default;
        Count--;
        return item;
    }

    public int LastIndexOf(Value item)
    {
        int index = Count - 1;
        while (index >= 0 && !Items[index].Is(item))
        {
            index--;
        }
        return index;
    }

    internal static int Subscript(Datum sequence, long index, int count) =>
        index < count && index >= -count
            ? (int)(index < 0 ? index + count : index)
            : throw new FaultException("index", List(sequence, Value.Of(index)));

    private void Grow() => Array.Resize(ref Items, Math.Max(4, Count * 2));
}
