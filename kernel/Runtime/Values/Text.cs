using System.Runtime.CompilerServices;

namespace Plot.Kernel;

/// <summary>A string, subscripted by Unicode scalar value in constant time.</summary>
public sealed class Text : Datum
{
    public readonly string Chars;
    public readonly int Length;

    // Where each scalar value starts in Chars, and where the last ends; null if each takes one char.
    private readonly int[]? _offsets;

    internal Text(string chars) : base(BuiltIn.String)
    {
        Chars = chars;
        _offsets = HasSurrogates(chars) ? OffsetsIn(chars) : null;
        Length = _offsets is null ? chars.Length : _offsets.Length - 1;
    }

    /// <summary>The code at a subscript, which counts from the end if negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long At(long index, long place) =>
        _offsets is null && (ulong)index < (ulong)Chars.Length ? Chars[(int)index] : CodeAt(index, place);

    public int Hash => field != 0 ? field : field = Chars.GetHashCode(StringComparison.Ordinal);

    /// <summary>Orders by scalar value, where UTF-16 alone would put the characters that take two units too early.</summary>
    public static int Compare(string a, string b)
    {
        int shared = a.AsSpan().CommonPrefixLength(b);
        static int Rank(string chars, int i) => i == chars.Length ? -1 : chars[i] + (char.IsSurrogate(chars[i]) ? 0x10000 : 0);
        return Rank(a, shared) - Rank(b, shared);
    }

    public string Slice(long start, long end) => Chars[Offset((int)start)..Offset((int)end)];

    private int Offset(int index) => _offsets is null ? index : _offsets[index];

    private int CodeAt(long index, long place)
    {
        int offset = Offset(Vector.Subscript(this, index, Length, place));
        return char.IsSurrogatePair(Chars, offset) ? char.ConvertToUtf32(Chars, offset) : Chars[offset];
    }

    private static bool HasSurrogates(string chars)
    {
        if (chars.Length > 256)
        {
            return chars.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF');
        }
        foreach (char c in chars)
        {
            if (char.IsSurrogate(c))
            {
                return true;
            }
        }
        return false;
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
}

/// <summary>A simple name or a keyword. There is one of each for a spelling.</summary>
public sealed class Name : Datum
{
    private static readonly Dictionary<string, Name> Names = new(4096), Keywords = [];

    public readonly Text Spelling;

    private Name(int classId, string spelling) : base(classId) => Spelling = new Text(spelling);

    public static Name Of(string spelling) => Intern(Names, BuiltIn.SimpleName, spelling);

    public static Name KeywordOf(string spelling) => Intern(Keywords, BuiltIn.Keyword, spelling);

    private static Name Intern(Dictionary<string, Name> table, int classId, string spelling) =>
        table.TryGetValue(spelling, out var name) ? name : table[spelling] = new Name(classId, spelling);
}
