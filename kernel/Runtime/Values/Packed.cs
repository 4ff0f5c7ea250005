using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Plot.Kernel;

/// <summary>
/// A list whose elements the compiler expects to be all of one C# type: int, long, double or bool. Code that knows this
/// reaches them directly. Any other code finds no <see cref="Vector.Items"/>, and goes through the virtual methods.
/// Storing a value that does not fit, such as a big integer, turns it into a plain list.
/// </summary>
internal sealed class Packed<T> : Vector where T : unmanaged
{
    private T[] _raw;

    private Packed(long count) : base(BuiltIn.List, []) => (_raw, Count) = (new T[Checked(count)], (int)count);

    public static Datum Filled(long count, Value fill)
    {
        var made = new Packed<T>(count);
        if (!fill.Is(Box(default)))
        {
            made._raw.AsSpan().Fill(Unbox(fill));
        }
        return Fits(fill) ? made : made.Unpacked(Filled(BuiltIn.List, count, fill).Vector.Items);
    }

    [MethodImpl(AggressiveOptimization)]
    public static Datum Of(Datum stack)
    {
        var source = Unsafe.As<Vector>(stack);
        var made = new Packed<T>(source.Count);
        var raw = source is Packed<T> { Items.Length: 0 } packed ? packed._raw.AsSpan(0, source.Count) : [];
        raw.CopyTo(made._raw);
        for (int i = raw.Length; i < source.Count; i++)
        {
            Set(made, i, Vector.Get(source, i, 0), 0);
        }
        return made;
    }

    /// <summary>One that stands in for an empty stack, until <see cref="Finish"/> or a copy makes a list of it.</summary>
    public static Datum WithRoom(long room) => new Packed<T>(room) { Count = 0 };

    /// <summary>The same as <see cref="Of"/>, for a stack that is not used again.</summary>
    public static Datum Finish(Datum stack) => stack is Packed<T> { Items.Length: 0 } full && full.Count == full._raw.Length ? full : Of(stack);

    /// <summary>Pushes onto one that stands in for a stack.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Add(Datum stack, Value item)
    {
        var known = Unsafe.As<Packed<T>>(stack);
        if (known.Count >= known._raw.Length || !Fits(item))
        {
            return known.AddSlowly(item);
        }
        known._raw[known.Count++] = Unbox(item);
        return item;
    }

    /// <summary>An element of a list in which nothing is stored that does not fit.</summary>
    [MethodImpl(AggressiveInlining)]
    public static new ref T At(Datum list, long index, long place, bool signed)
    {
        var raw = Unsafe.As<Packed<T>>(list)._raw;
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(raw), Offset(list, index, raw.Length, place, signed));
    }

    [MethodImpl(AggressiveInlining)]
    public static T Put(Datum list, long index, T item, long place, bool signed) => At(list, index, place, signed) = item;

    [MethodImpl(AggressiveInlining)]
    public static new Value Get(Datum list, long index, long place)
    {
        var known = Unsafe.As<Packed<T>>(list);
        while ((ulong)index < (ulong)known._raw.Length)
        {
            if (Branch.Usual)
            {
                return Box(known._raw[index]);
            }
        }
        return known.Read(index, place);
    }

    [MethodImpl(AggressiveInlining)]
    public static new Value Set(Datum list, long index, Value item, long place)
    {
        var known = Unsafe.As<Packed<T>>(list);
        while ((ulong)index < (ulong)known._raw.Length && Fits(item))
        {
            if (Branch.Usual)
            {
                known._raw[index] = Unbox(item);
                return item;
            }
        }
        return known.Write(index, item, place);
    }

    [MethodImpl(NoInlining)]
    public override Value Read(long index, long place) => Items.Length > 0 ? base.Read(index, place) : Box(At(this, index, place, true));

    [MethodImpl(NoInlining)]
    public override Value Write(long index, Value item, long place)
    {
        if (Items.Length == 0 && !Fits(item))
        {
            Unpacked(Copy());
        }
        return Items.Length > 0 ? base.Write(index, item, place) : Box(Put(this, index, Unbox(item), place, true));
    }

    [MethodImpl(NoInlining)]
    private Value AddSlowly(Value item)
    {
        if (Items.Length > 0 || !Fits(item))
        {
            return (Items.Length > 0 ? this : Unpacked(Copy(0, Count, Count + 1))).Push(item);
        }
        Array.Resize(ref _raw, (int)Checked(Math.Max(8, Count * 2L)));
        return Write(Count++, item, 0);
    }

    private Packed<T> Unpacked(Value[] items)
    {
        (Items, _raw) = (items, []);
        return this;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool Fits(Value item) => Box(Unbox(item)).Is(item);

    [MethodImpl(AggressiveInlining)]
    private static Value Box(T raw) => raw is bool truth ? Value.Of(truth) : raw is double number ? Value.Of(number)
        : Value.Of(raw is int small ? small : (long)(object)raw);

    [MethodImpl(AggressiveInlining)]
    private static T Unbox(Value item) => typeof(T) == typeof(bool) ? (T)(object)item.IsTrue
        : typeof(T) == typeof(int) ? (T)(object)(int)item.Bits : Unsafe.BitCast<long, T>(item.Bits);
}
