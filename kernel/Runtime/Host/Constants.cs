using System.Runtime.CompilerServices;
using System.Text;
using Plot.Kernel.Evaluator;

namespace Plot.Kernel;

/// <summary>
/// The constants of a unit, described in the bare notation, one entry to a line. Each is built when it is first used,
/// so a program pays nothing for the compiler's. An entry can mention any other as <c>entry(index)</c>.
/// </summary>
internal sealed class Constants
{
    private readonly byte[] _descriptions;
    private readonly int[] _starts;
    private readonly Value[] _built;

    public Constants(int count, ReadOnlySpan<byte> descriptions)
    {
        (_descriptions, _starts, _built) = (descriptions.ToArray(), new int[count + 1], new Value[count]);
        for (int i = 0; i < count; i++)
        {
            int length = descriptions[_starts[i]..].IndexOf((byte)'\n');
            _starts[i + 1] = length < 0 ? descriptions.Length : _starts[i] + length + 1;
        }
    }

    public Value this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _built[index] is { Ref: not null } built ? built : Build(index);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value Build(int index)
    {
        string description = Encoding.UTF8.GetString(_descriptions, _starts[index], _starts[index + 1] - _starts[index]);
        return _built[index] = Build(new Reader(description).Read(), index);
    }

    private Value Build(Value description, int index)
    {
        StackGuard.Check();
        if (description.Ref is Name word)
        {
            return word.Spelling.Chars == "unset" ? Value.Unset : Value.Of(word.Spelling.Chars == "true");
        }
        if (description.Ref is not Vector form)
        {
            return description;
        }
        string kind = form[0].Name.Spelling.Chars;
        if (kind is "quotation" or "instance")
        {
            return kind == "quotation" ? form[1] : BuildInstance(form, index);
        }
        if (kind == "begun")
        {
            // A collection is entered while still empty, since what fills it may lead back to it.
            _built[index] = Build(form[1], index);
            Build(form[2], index);
            return _built[index];
        }
        var parts = form.Copy(1);
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = Build(parts[i], index);
        }
        return kind switch
        {
            "entry" => this[(int)parts[0].Bits],
            "list" => Vector.List(parts),
            "vector" => new Vector((int)parts[0].Bits, parts[1].Vector.Items),
            "keyword" => Name.KeywordOf(parts[0].Text.Chars),
            "character" => Value.OfCharacter(parts[0].Bits),
            "float" => Value.Of(BitConverter.Int64BitsToDouble(parts[0].Bits)),
            "cell" => Cell.Of(parts[0].Text.Chars, parts[1].Text.Chars),
            "traits" => parts[0].Cell.Traits = parts[1],
            "class" => Class.Declare(parts[0].Cell, parts[1], parts[2].IsTrue),
            "function" => parts[0].Cell.Promise(),
            "call" => parts[0].Cell.Read(0).Function.Apply(parts[1].Vector.Items).One(),
            _ => throw new FormatException($"unknown kind of constant: {kind}"),
        };
    }

    // An instance is an entry by itself, and is entered before its slots are built, since they may lead back to it.
    private Value BuildInstance(Vector form, int index)
    {
        var instance = _built[index] = Instance.Make(Build(form[1], index).Class.Id, form.Count - 2);
        for (int i = 2; i < form.Count; i++)
        {
            Instance.Slot(instance, i - 2) = Build(form[i], index);
        }
        return instance;
    }
}
