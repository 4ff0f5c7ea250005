using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Plot.Kernel;

/// <summary>
/// Any PLOT object, as one reference and 64 bits, which travel in two registers.
/// <para>
/// A null reference means that the bits are an integer, so the commonest test is the cheapest and storing an integer
/// needs no write barrier. Floats and characters keep their payload in the bits too, and point at a shared
/// <see cref="Tag"/>. Everything else lives behind the reference, with zero bits. So everyday numbers never
/// allocate, and two values are the same object when both words agree.
/// </para>
/// <para>
/// A big integer is the exception: its bits are the nearest long. So the bits of any integer show how it compares with
/// a smaller one, and whether it is small enough for some arithmetic, with no test of the reference.
/// </para>
/// </summary>
internal readonly struct Value
{
    public readonly Datum? Ref;
    public readonly long Bits;

    [MethodImpl(AggressiveInlining)]
    internal Value(Datum? reference, long bits)
    {
        Ref = reference;
        Bits = bits;
    }

    public static Value True { [MethodImpl(AggressiveInlining)] get => new(Tag.True, 0); }
    public static Value False { [MethodImpl(AggressiveInlining)] get => new(Tag.False, 0); }

    /// <summary>What a definition, slot or optional parameter holds before it has a value.</summary>
    public static Value Unset { [MethodImpl(AggressiveInlining)] get => new(Tag.Unset, 0); }

    public int ClassId { [MethodImpl(AggressiveInlining)] get => Ref is null ? BuiltIn.SmallInteger : Ref.ClassId; }
    public bool IsSmall { [MethodImpl(AggressiveInlining)] get => Ref is null; }
    public bool IsTrue { [MethodImpl(AggressiveInlining)] get => Ref != Tag.False; }
    public bool IsSet { [MethodImpl(AggressiveInlining)] get => Ref != Tag.Unset; }

    public double Float { [MethodImpl(AggressiveInlining)] get => BitConverter.Int64BitsToDouble(Bits); }
    public long Small { [MethodImpl(AggressiveInlining)] get => Ref is null ? Bits : throw new FaultException("too-large", this); }
    public BigInteger Big => Ref is null ? Bits : ((BigNumber)Ref).Number;
    public Text Text => Ref is { ClassId: BuiltIn.String } ? Unsafe.As<Text>(Ref) : throw new InvalidCastException();
    public Name Name => (Name)Ref!;
    public Vector Vector => Datum.IsVector(Ref) ? Unsafe.As<Vector>(Ref)! : throw new InvalidCastException();
    public Class Class => (Class)Ref!;
    public Cell Cell => (Cell)Ref!;
    public Method Method => (Method)Ref!;
    public Generic Generic => (Generic)Ref!;

    public Function Function
    {
        [MethodImpl(AggressiveInlining)]
        get => Ref is { ClassId: BuiltIn.Function } ? Unsafe.As<Function>(Ref) : NotAFunction.For(this);
    }

    [MethodImpl(AggressiveInlining)] public static Value Of(Value value) => value;
    [MethodImpl(AggressiveInlining)] public static Value Of(Datum datum) => new(datum, 0);
    [MethodImpl(AggressiveInlining)] public static Value Of(long number) => new(null, number);
    [MethodImpl(AggressiveInlining)] public static Value Of(double number) => new(Tag.Float, BitConverter.DoubleToInt64Bits(number));
    [MethodImpl(AggressiveInlining)] public static Value Of(bool truth) => new(truth ? Tag.True : Tag.False, 0);
    [MethodImpl(AggressiveInlining)] public static Value OfCharacter(long code) => new(Tag.Character, code);
    [MethodImpl(AggressiveInlining)] public static implicit operator Value(Datum datum) => new(datum, 0);

    /// <summary>Assigns, without the collector's write barrier where one number replaces another.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Store(ref Value place, Value value)
    {
        Unsafe.AsRef(in place.Bits) = value.Bits;
        if (place.Ref != value.Ref)
        {
            Unsafe.AsRef(in place.Ref) = value.Ref;
        }
        return value;
    }

    public static Value Of(string? chars) => chars is null ? False : Text.Of(chars);
    public static Value OfHost(object? target) => target is null ? False : new HostObject(target);

    public static Value OfBig(BigInteger number) =>
        number >= long.MinValue && number <= long.MaxValue ? Of((long)number) : OfKnownBig(number);

    public static Value OfKnownBig(BigInteger number) => new(new BigNumber(number), number.Sign < 0 ? long.MinValue : long.MaxValue);

    [MethodImpl(AggressiveInlining)] public T Host<T>() => (T)((HostObject)Ref!).Target;
    [MethodImpl(AggressiveInlining)] public T Known<T>() where T : class => Unsafe.As<T>(Unsafe.As<HostObject>(Ref!).Target);
    [MethodImpl(AggressiveInlining)] public bool Is(Value other) => Ref == other.Ref && Bits == other.Bits;

    /// <summary>PLOT's <c>eq</c>: the same object, or equal numbers of one class.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool Same(Value other) => Is(other) || (Ref is { ClassId: >= BuiltIn.BigInteger and <= BuiltIn.Float } && SameNumber(this, other));

    private static bool SameNumber(Value a, Value b) => a.ClassId == b.ClassId && a.ClassId switch
    {
        BuiltIn.BigInteger => a.Big == b.Big,
        BuiltIn.Float => a.Float.Equals(b.Float), // The sign of a NaN is up to the JIT, so it must not show.
        _ => Instance.Slot(a, 0).Same(Instance.Slot(b, 0)) && Instance.Slot(a, 1).Same(Instance.Slot(b, 1)),
    };

    /// <summary>What a call returned, reduced to one value. See <see cref="Calls"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public Value One()
    {
        while (Ref != Tag.Pending)
        {
            if (Branch.Usual)
            {
                return this;
            }
        }
        return Calls.First(this);
    }

    /// <summary>This value, unless the definition or slot called <paramref name="name"/> has none yet.</summary>
    [MethodImpl(AggressiveInlining)]
    public Value Checked(Value name, long place) => IsSet ? this : throw FaultException.At(place, "uninitialized", name);

    /// <summary>The same, with a name that is not built unless it is needed.</summary>
    [MethodImpl(AggressiveInlining)]
    public Value Checked(Constants constants, int name) => IsSet ? this : throw Uninitialized(constants, name);

    [MethodImpl(NoInlining)]
    private static FaultException Uninitialized(Constants constants, int name) => new("uninitialized", constants[name]);
}
