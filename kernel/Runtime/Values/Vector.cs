using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Plot.Kernel;

/// <summary>
/// The storage of a list, a stack or a multi-valued slot. The kernel copies values through this class and not through
/// spans or <c>List&lt;Value&gt;</c>: .NET's generic code cannot be precompiled for a struct of ours, and would slow start-up.
/// </summary>
internal sealed class Vector(int classId, Value[] items) : Datum(classId)
{
    public Value[] Items = items;
    public int Count = items.Length;

    /// <summary>The element at a subscript, which counts from the end if negative.</summary>
    public ref Value this[long index]
    {
        [MethodImpl(AggressiveInlining)]
        get => ref Items[(ulong)index < (uint)Count ? (int)index : Subscript(this, index, Count)];
    }

    /// <summary>The same for a value that is known to be a vector, with no check but that of the subscript.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ref Value At(Datum vector, long index, long place)
    {
        var known = Unsafe.As<Vector>(vector);
        long count = (uint)known.Count, offset = index + (index >> 63 & count);
        if ((ulong)offset >= (ulong)count)
        {
            throw Outside(known, index, place);
        }
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(known.Items), (nint)offset);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value List(params Value[] items) => new Vector(BuiltIn.List, items);

    [MethodImpl(AggressiveInlining)]
    public static Value Filled(int classId, long count, Value fill)
    {
        var items = count <= Array.MaxLength ? new Value[count] : throw new InsufficientMemoryException();
        for (int i = 0; i < items.Length && !fill.Is(default); i++)
        {
            Value.Store(ref items[i], fill);
        }
        return new Vector(classId, items);
    }

    public static Value From<T>(T[] objects, Func<T, Value> convert)
    {
        var items = new Value[objects.Length];
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = convert(objects[i]);
        }
        return List(items);
    }

    public T[] To<T>(Func<Value, T> convert, int start = 0)
    {
        var objects = new T[Count - start];
        for (int i = 0; i < objects.Length; i++)
        {
            objects[i] = convert(Items[start + i]);
        }
        return objects;
    }

    public Value[] Copy(long start = 0) => Copy(Items, start, Count - start, Count - start);

    /// <summary>A new array of some size, which starts with so many elements of another.</summary>
    public static Value[] Copy(Value[] items, long start, long count, long size)
    {
        var copy = new Value[size];
        if (count > 8)
        {
            Array.Copy(items, (int)start, copy, 0, (int)count);
        }
        for (int i = 0; i < count && count <= 8; i++)
        {
            Value.Store(ref copy[i], items[start + i]);
        }
        return copy;
    }

    public Value Join(Vector other)
    {
        var items = Copy(Items, 0, Count, Count + other.Count);
        for (int i = 0; i < other.Count; i++)
        {
            Value.Store(ref items[Count + i], other.Items[i]);
        }
        return List(items);
    }

    [MethodImpl(AggressiveInlining)]
    public Value Push(Value item)
    {
        if (Count == Items.Length)
        {
            Grow();
        }
        return Value.Store(ref Items[Count++], item);
    }

    public void PushAll(Vector others)
    {
        if (Count + others.Count > Items.Length)
        {
            Items = Copy(Items, 0, Count, Count * 2 + others.Count + 4);
        }
        for (int i = 0; i < others.Count; i++)
        {
            Value.Store(ref Items[Count++], others.Items[i]);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public Value Pop()
    {
        ref Value last = ref At(this, -1, 0);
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

    internal static int Subscript(Datum sequence, long index, int count, long place = 0) =>
        index < count && index >= -count ? (int)(index < 0 ? index + count : index) : throw Outside(sequence, index, place);

    [MethodImpl(NoInlining)]
    private static FaultException Outside(Datum sequence, long index, long place) =>
        FaultException.At(place, "index", List(sequence, Value.Of(index)));

    [MethodImpl(NoInlining)]
    private void Grow() => Items = Copy(Items, 0, Count, Math.Max(4, Count * 2));
}
