using System.Runtime.CompilerServices;

namespace Plot.Kernel;

/// <summary>
/// A function with methods, and a cache from the classes of the arguments to the code that runs.
/// <para>
/// Choosing between methods is PLOT's business, through <see cref="Selector"/>. The kernel answers only where there is
/// no choice: one method applies, or a sealed one does. The selector is built from such calls, so it never needs itself.
/// </para>
/// </summary>
internal sealed class Generic(Value name) : Function
{
    // A key packs the number of arguments and, for each of up to four, a class number.
    private const int KeyedArguments = 4, ClassBits = 15, CountShift = KeyedArguments * ClassBits;
    private const int LastKeyedClass = (1 << ClassBits) - 1;

    /// <summary>Given a function, the methods that may apply and the arguments, returns code for all such arguments.</summary>
    public static Value Selector = Value.False;

    private static readonly Entry[] NoEntries = new Entry[1];

    public readonly Value Name = name;

    private Entry[] _entries = NoEntries;
    private int _used, _epoch;
    private long _mask;
    private LongCall? _longCalls;

    // If no method looks at the classes of its arguments, the latest number of them and its code.
    private (int Count, Function? Code) _plain;

    /// <summary>A list, which is replaced and never changed.</summary>
    public Value Methods
    {
        get;
        set
        {
            field = value;
            Forget();
        }
    } = Vector.List();

    public Generic With(Value method)
    {
        Methods = Methods.Vector.Join(Vector.List(method).Vector);
        return this;
    }

    public override Value Call0() => (Cached(Key(0, 0, 0, 0, 0)) ?? Learn([])).Call0();

    public override Value Call1(Value a) => (Plain(1) ?? Cached(Key(1, a.ClassId, 0, 0, 0)) ?? Learn([a])).Call1(a);

    public override Value Call2(Value a, Value b) =>
        (Plain(2) ?? Cached(Key(2, a.ClassId, b.ClassId, 0, 0)) ?? Learn([a, b])).Call2(a, b);

    public override Value Call3(Value a, Value b, Value c) =>
        (Plain(3) ?? Cached(Key(3, a.ClassId, b.ClassId, c.ClassId, 0)) ?? Learn([a, b, c])).Call3(a, b, c);

    public override Value Call4(Value a, Value b, Value c, Value d) =>
        (Cached(Key(4, a.ClassId, b.ClassId, c.ClassId, d.ClassId)) ?? Learn([a, b, c, d])).Call4(a, b, c, d);

    protected override Value Run(Value[] arguments) => SearchLongCalls(arguments).Apply(arguments);

    private Function? Plain(int count) => _plain.Count == count ? _plain.Code : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Key(long count, long a, long b, long c, long d) => (a | b | c | d) > LastKeyedClass
        ? 0
        : (count + 1) << CountShift | a | b << ClassBits | c << 2 * ClassBits | d << 3 * ClassBits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(long key) => (int)((ulong)key * 0x9E3779B97F4A7C15 >> 44);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Function? Cached(long key)
    {
        key &= _mask;
        var entries = _entries;
        for (int i = Hash(key); ; i++)
        {
            ref var entry = ref entries[i & (entries.Length - 1)];
            if (entry.Key == key || entry.Key == 0)
            {
                return _epoch == Calls.Epoch ? entry.Code : null;
            }
        }
    }

    private Function Learn(Value[] arguments)
    {
        int ClassAt(int i) => i < arguments.Length ? arguments[i].ClassId : 0;
        long key = Key(arguments.Length, ClassAt(0), ClassAt(1), ClassAt(2), ClassAt(3));
        if (key == 0)
        {
            return SearchLongCalls(arguments);
        }
        var code = Select(arguments);
        if (_epoch != Calls.Epoch)
        {
            Forget();
        }
        if (_used == 0)
        {
            _mask = MaskOfRestrictedArguments();
        }
        if (++_used * 2 > _entries.Length)
        {
            var old = _entries;
            _entries = new Entry[Math.Max(4, old.Length * 4)];
            foreach (var entry in old)
            {
                Insert(entry);
            }
        }
        Insert(new Entry(key & _mask, code));
        _plain = _mask == -1L << CountShift ? (arguments.Length, code) : default;
        return code;
    }

    private void Insert(Entry entry)
    {
        int i = Hash(entry.Key);
        while (_entries[i & (_entries.Length - 1)].Key != 0)
        {
            i++;
        }
        _entries[i & (_entries.Length - 1)] = entry;
    }

    private long MaskOfRestrictedArguments()
    {
        long mask = -1L << CountShift;
        foreach (var method in Methods.Vector.Items)
        {
            for (int i = 0; i < KeyedArguments; i++)
            {
                mask |= method.Method.Restricts(i) ? (long)LastKeyedClass << i * ClassBits : 0;
            }
        }
        return mask;
    }

    // Calls that do not fit a key keep a short list of recent answers.
    private Function SearchLongCalls(Value[] arguments)
    {
        if (_epoch != Calls.Epoch)
        {
            Forget();
        }
        int count = 0;
        for (var known = _longCalls; known is not null; known = known.Older, count++)
        {
            if (HaveClasses(arguments, known.Classes))
            {
                return known.Code;
            }
        }
        var code = Select(arguments);
        _longCalls = new LongCall(Vector.List(arguments).Vector.To(argument => argument.ClassId), code, count < 16 ? _longCalls : null);
        return code;
    }

    private static bool HaveClasses(Value[] arguments, int[] classes)
    {
        bool same = arguments.Length == classes.Length;
        for (int i = 0; same && i < classes.Length; i++)
        {
            same = arguments[i].ClassId == classes[i];
        }
        return same;
    }

    private Function Select(Value[] arguments)
    {
        var candidates = new Vector(BuiltIn.Stack, []);
        bool certain = true, sealedBefore = false;
        foreach (var method in Methods.Vector.Items)
        {
            var match = method.Method.Matches(arguments);
            if (match == Method.Match.Yes && method.Method.IsSealed && !sealedBefore)
            {
                return method.Method.Code;
            }
            if (match != Method.Match.No)
            {
                candidates.Push(method);
                certain &= match == Method.Match.Yes;
                sealedBefore |= method.Method.IsSealed;
            }
        }
        return certain && candidates.Count == 1 ? candidates[0].Method.Code
            : Selector.IsTrue ? Selector.Function.Call3(this, candidates, Vector.List(arguments)).One().Function
            : throw new FaultException("no-selector", Name);
    }

    private void Forget() => (_entries, _used, _longCalls, _plain, _epoch) = (NoEntries, 0, null, default, Calls.Epoch);

    private sealed record LongCall(int[] Classes, Function Code, LongCall? Older);

    private readonly record struct Entry(long Key, Function? Code);
}
