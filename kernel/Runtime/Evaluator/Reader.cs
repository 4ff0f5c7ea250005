using System.Globalization;
using System.Numerics;
using System.Text;

namespace Plot.Kernel.Evaluator;

/// <summary>
/// Reads the bare notation. <c>f(a, b)</c> is the list of f, a and b; <c>[a, b]</c> is the list of a and b; <c>#a</c>
/// and <c>#"a"</c> are <c>quotation(a)</c>. The rest is names, integers, characters, strings and <c>;</c> comments.
/// </summary>
internal sealed class Reader(string text)
{
    private int _at;

    public bool AtEnd => Peek() == '\0';

    public int Line => text.AsSpan(0, _at).Count('\n') + 1;

    public Value Read()
    {
        switch (Peek())
        {
            case '[':
                return ReadItems(new Vector(BuiltIn.List, []), ']');
            case '"':
                return Value.Of(ReadQuoted());
            case '\'':
                return Value.OfCharacter(char.ConvertToUtf32(ReadQuoted(), 0));
            case '#':
                _at++;
                return Vector.List(Name.Of("quotation"), Name.Of(text[_at] == '"' ? ReadQuoted() : ReadWord()));
        }
        string word = ReadWord();
        if (char.IsAsciiDigit(word[word.Length > 1 && word[0] == '-' ? 1 : 0]))
        {
            return word.Length < 19
                ? Value.Of(long.Parse(word, CultureInfo.InvariantCulture))
                : Value.OfBig(BigInteger.Parse(word, CultureInfo.InvariantCulture));
        }
        return _at < text.Length && text[_at] == '(' ? ReadItems(new Vector(BuiltIn.List, [Name.Of(word), default, default, default]) { Count = 1 }, ')') : Name.Of(word);
    }

    private Value ReadItems(Vector items, char closer)
    {
        _at++;
        while (Peek() != closer)
        {
            items.Push(Read());
            if (Peek() == ',')
            {
                _at++;
            }
            else if (Peek() != closer)
            {
                throw Expected($"a comma or {closer}");
            }
        }
        _at++;
        return items;
    }

    private string ReadWord()
    {
        int from = _at;
        while (_at < text.Length && text[_at] is > ' ' and not ('(' or ')' or '[' or ']' or ',' or ';' or '"'))
        {
            _at++;
        }
        return _at > from ? text[from.._at] : throw Expected("an expression");
    }

    // The escapes are \n, \t, \r and \uHHHH; a backslash before anything else gives that character.
    private string ReadQuoted()
    {
        char quote = text[_at++];
        int end = text.IndexOf(quote, _at);
        if (end >= 0 && text.IndexOf('\\', _at, end - _at) < 0)
        {
            return text[_at..((_at = end + 1) - 1)];
        }
        var chars = new StringBuilder();
        for (char c; (c = Take()) != quote;)
        {
            chars.Append(c != '\\' ? c : Take() switch
            {
                'n' => '\n',
                't' => '\t',
                'r' => '\r',
                'u' => (char)Convert.ToInt32($"{Take()}{Take()}{Take()}{Take()}", 16),
                var other => other,
            });
        }
        return chars.ToString();
    }

    private char Take() => _at < text.Length ? text[_at++] : throw Expected("a closing quote");

    private char Peek()
    {
        for (bool inComment = false; _at < text.Length; _at++)
        {
            inComment = text[_at] == ';' || (inComment && text[_at] != '\n');
            if (!inComment && text[_at] > ' ')
            {
                return text[_at];
            }
        }
        return '\0';
    }

    private static FormatException Expected(string what) => new($"expected {what} in the bare notation");
}
