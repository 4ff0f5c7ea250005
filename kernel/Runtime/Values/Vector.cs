using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Plot.Kernel;

/// <summary>
/// The storage of a list, a stack or a multi-valued slot. The kernel copies values through this class and not through
/// spans or <c>List&lt;Value&gt;</c>: .NET's generic code cannot be precompiled for a struct of ours, and would slow start-up.
/// </summary>
internal class Vector(int classId, Value[] items) : Datum(classId)
{
    public Value[] Items = items;
    public int Count = items.Length;

    /// <summary>The element at a subscript, which counts from the end if negative.</summary>
    public ref Value this[long index]
    {
        [MethodImpl(AggressiveInlining)]
        get => ref Items[Offset(this, index, Count)];
    }

    /// <summary>The same for a vector that is known not to be <see cref="Packed{T}"/>. A signed subscript may be negative.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ref Value At(Datum vector, long index, long place, bool signed = true)
    {
        var known = Unsafe.As<Vector>(vector);
        nint offset = Offset(known, index, known.Count, place, signed);
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(known.Items), offset);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value Put(Datum vector, long index, Value item, long place, bool signed = true) =>
        Value.Store(ref At(vector, index, place, signed), item);

    /// <summary>An element of any list.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Get(Datum list, long index, long place)
    {
        var known = Unsafe.As<Vector>(list);
        while ((ulong)index < (ulong)known.Items.Length)
        {
            if (Branch.Usual)
            {
                return known.Items[index];
            }
        }
        return known.Read(index, place);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value Set(Datum list, long index, Value item, long place)
    {
        var known = Unsafe.As<Vector>(list);
        while ((ulong)index < (ulong)known.Items.Length)
        {
            if (Branch.Usual)
            {
                return Value.Store(ref known.Items[index], item);
            }
        }
        return known.Write(index, item, place);
    }

    public virtual Value Read(long index, long place) => At(this, index, place);

    public virtual Value Write(long index, Value item, long place) => Put(this, index, item, place);

    [MethodImpl(AggressiveInlining)]
    public static Value List(params Value[] items) => new Vector(BuiltIn.List, items);

    [MethodImpl(AggressiveInlining)]
    public static Value Filled(int classId, long count, Value fill)
    {
        var items = new Value[Checked(count)];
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
            objects[i] = convert(Read(start + i, 0));
        }
        return objects;
    }

    public Value[] Copy(long start = 0) => Copy(start, Count - start, Count - start);

    /// <summary>A new array of some size, which starts with so many of these elements.</summary>
    public Value[] Copy(long start, long count, long size) => CopyTo(new Value[size], 0, start, count);

    public Value Join(Vector other) => List(other.CopyTo(Copy(0, Count, (long)Count + other.Count), Count, 0, other.Count));

    [MethodImpl(AggressiveInlining)]
    public Value Push(Value item)
    {
        var items = Items;
        while ((uint)Count < (uint)items.Length)
        {
            if (Branch.Usual)
            {
                return Value.Store(ref items[Count++], item);
            }
        }
        return GrowAndPush(item);
    }

    public void PushAll(Vector others)
    {
        if (Count + others.Count > Items.Length)
        {
            Items = Copy(0, Count, Count * 2L + others.Count + 4);
        }
        others.CopyTo(Items, Count, 0, others.Count);
        Count += others.Count;
    }

    [MethodImpl(AggressiveInlining)]
    public Value Pop(long place = 0)
    {
        ref Value last = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Items), Count > 0 ? (uint)--Count : throw Outside(this, -1, place));
        var item = last;
        last = default;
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

    [MethodImpl(AggressiveInlining)]
    internal static nint Offset(Datum sequence, long index, int count, long place = 0, bool signed = true)
    {
        long offset = signed ? index + (index >> 63 & (uint)count) : index;
        return (ulong)offset < (uint)count ? (nint)offset : throw Outside(sequence, index, place);
    }

    protected static long Checked(long count) => count <= Array.MaxLength ? count : throw new InsufficientMemoryException();

    private Value[] CopyTo(Value[] target, long at, long start, long count)
    {
        var items = Items;
        if (count > 6 && items.Length > 0)
        {
            Array.Copy(items, (int)start, target, (int)at, (int)count);
            return target;
        }
        for (long i = start; i < start + count; i++)
        {
            Value.Store(ref target[at++], (ulong)i < (ulong)items.Length ? items[i] : Read(i, 0));
        }
        return target;
    }

    [MethodImpl(NoInlining)]
    private static FaultException Outside(Datum sequence, long index, long place) =>
        FaultException.At(place, "index", List(sequence, Value.Of(index)));

    [MethodImpl(NoInlining)]
    private Value GrowAndPush(Value item) => (Items = Count == 0 ? new Value[4] : Copy(0, Count, Math.Max(4, Count * 2L)))[Count++] = item;
}
