using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Plot.Kernel;

/// <summary>A string, subscripted by Unicode scalar value in constant time.</summary>
internal class Text : Datum
{
    private static readonly Text?[] Letters = new Text?[256];

    public readonly int Length;
    public readonly string Chars;

    // The length if each scalar value is one unit, and otherwise zero. So one test shows that a subscript is an offset.
    private readonly uint _direct;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Text(string chars, int length) : base(BuiltIn.String) =>
        (Chars, Length, _direct) = (chars, length, length == chars.Length ? (uint)length : 0);

    /// <summary>Text that is known to have no surrogates.</summary>
    public static Value OfNarrow(string chars) => new Text(chars, chars.Length);

    public static Text Of(string chars) => HasSurrogates(chars) ? new Wide(chars, OffsetsIn(chars)) : new Text(chars, chars.Length);

    public static Value OfCharacter(long code) =>
        code < Letters.Length ? Letters[code] ??= new Text(((char)code).ToString(), 1) : Of(char.ConvertFromUtf32((int)code));

    /// <summary>Text made from the pieces of others, which needs no search for surrogates if they had none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value From(string chars, Value a, Value b) => a.Text.IsNarrow && b.Text.IsNarrow ? new Text(chars, chars.Length) : Of(chars);

    /// <summary>The strings in a list, with a separator between them.</summary>
    public static Value Join(Vector texts, Text separator)
    {
        long units = (long)separator.Chars.Length * (texts.Count - 1);
        bool narrow = separator.IsNarrow;
        for (int i = 0; i < texts.Count; i++)
        {
            units += texts.Items[i].Text.Chars.Length;
            narrow &= texts.Items[i].Text.IsNarrow;
        }
        string chars = new('\0', checked((int)Math.Max(units, 0)));
        var free = MemoryMarshal.CreateSpan(ref Unsafe.AsRef(in chars.GetPinnableReference()), chars.Length);
        for (int i = 0; i < texts.Count; i++)
        {
            free = Append(texts.Items[i].Text.Chars, i > 0 ? Append(separator.Chars, free) : free);
        }
        return narrow ? new Text(chars, chars.Length) : Of(chars);
    }

    // A call of the runtime's copy costs more than a loop over a few units.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<char> Append(string piece, Span<char> free)
    {
        if (piece.Length > 4)
        {
            piece.CopyTo(free);
        }
        for (int i = 0; i < piece.Length && piece.Length <= 4; i++)
        {
            free[i] = piece[i];
        }
        return free[piece.Length..];
    }

    public bool IsNarrow => Length == Chars.Length;

    /// <summary>The code at a subscript, which counts from the end if negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long At(long index, long place)
    {
        while ((ulong)index < _direct)
        {
            if (Branch.Usual)
            {
                return Unsafe.Add(ref Unsafe.AsRef(in Chars.GetPinnableReference()), (nint)index);
            }
        }
        return CodeAt(index, place);
    }

    public int Hash
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => field != 0 ? field : field = Chars.GetHashCode();
    }

    /// <summary>Orders by scalar value, where UTF-16 alone would put the characters that take two units too early.</summary>
    public static int Compare(string a, string b)
    {
        int shared = a.Length > 0 && b.Length > 0 && a[0] != b[0] ? 0 : a.AsSpan().CommonPrefixLength(b);
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static int Rank(string chars, int i) => i == chars.Length ? -1 : chars[i] + (char.IsSurrogate(chars[i]) ? 0x10000 : 0);
        return Rank(a, shared) - Rank(b, shared);
    }

    public string Slice(long start, long end) => Chars[Offset((int)start)..Offset((int)end)];

    private int Offset(int index) => IsNarrow ? index : ((Wide)this).Offsets[index];

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int CodeAt(long index, long place)
    {
        int offset = Offset((int)Vector.Offset(this, index, Length, place));
        return char.IsSurrogatePair(Chars, offset) ? char.ConvertToUtf32(Chars, offset) : Chars[offset];
    }

    private static bool HasSurrogates(string chars)
    {
        int i = 0;
        while (i < chars.Length && !char.IsSurrogate(chars[i]))
        {
            i++;
        }
        return i < chars.Length;
    }

    private static int[] OffsetsIn(string chars)
    {
        var offsets = new List<int>();
        for (int offset = 0; offset < chars.Length; offset += char.IsSurrogatePair(chars, offset) ? 2 : 1)
        {
            offsets.Add(offset);
        }
        return [.. offsets, chars.Length];
    }

    private sealed class Wide(string chars, int[] offsets) : Text(chars, offsets.Length - 1)
    {
        /// <summary>Where each scalar value starts in the chars, and where the last ends.</summary>
        public readonly int[] Offsets = offsets;
    }
}

/// <summary>A simple name or a keyword. There is one of each for a spelling.</summary>
internal sealed class Name : Datum
{
    private static readonly Dictionary<string, Name> Names = new(4096), Keywords = [];

    public readonly Text Spelling;

    private Name(int classId, string spelling) : base(classId) => Spelling = Text.Of(spelling);

    public static Name Of(string spelling) => Intern(Names, BuiltIn.SimpleName, spelling);

    public static Name KeywordOf(string spelling) => Intern(Keywords, BuiltIn.Keyword, spelling);

    private static Name Intern(Dictionary<string, Name> table, int classId, string spelling) =>
        table.TryGetValue(spelling, out var name) ? name : table[spelling] = new Name(classId, spelling);
}
