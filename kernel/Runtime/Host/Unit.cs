using Plot.Kernel.Evaluator;

namespace Plot.Kernel;

/// <summary>A compiled program, or the compiled language. Calling it runs its top level.</summary>
public abstract class Unit : Function
{
    /// <summary>A function of this unit that closes over nothing. Its class is not loaded until it is called.</summary>
    public Value Later(int index) => new Numbered(this, index);

    /// <summary>
    /// Builds a unit's constants from their description in the bare notation. One string to read is several times
    /// quicker at start-up than code that makes each. An entry may use an earlier one, as <c>entry(index)</c>.
    /// </summary>
    public static Value[] Constants(string descriptions)
    {
        var built = new Vector(BuiltIn.Stack, []);
        for (var reader = new Reader(descriptions); !reader.AtEnd;)
        {
            built.Push(Build(reader.Read(), built));
        }
        return built.Items;
    }

    protected abstract Function Make(int index);

    private static Value Build(Value description, Vector built)
    {
        if (description.Ref is Name word)
        {
            return word.Spelling.Chars == "unset" ? Value.Unset : Value.Of(word.Spelling.Chars == "true");
        }
        if (description.Ref is not Vector form)
        {
            return description;
        }
        string kind = form[0].Name.Spelling.Chars;
        var parts = form.Copy(1);
        for (int i = 0; i < parts.Length && kind != "quotation"; i++)
        {
            parts[i] = Build(parts[i], built);
        }
        return kind switch
        {
            "quotation" => parts[0],
            "entry" => built[parts[0].Bits],
            "list" => Vector.List(parts),
            "vector" => new Vector((int)parts[0].Bits, AfterFirst(parts)),
            "keyword" => Name.KeywordOf(parts[0].Text.Chars),
            "character" => Value.OfCharacter(parts[0].Bits),
            "float" => Value.Of(BitConverter.Int64BitsToDouble(parts[0].Bits)),
            "cell" => Cell.Of(parts[0].Text.Chars, parts[1].Text.Chars),
            "traits" => parts[0].Cell.Traits = parts[1],
            "class" => Class.Declare(parts[0].Cell, parts[1], parts[2].IsTrue),
            "instance" => Instance.Make(parts[0].Class.Id, parts[1].Bits),
            "fill" => Fill(parts[0], AfterFirst(parts)),
            "function" => parts[0].Cell.Generic(),
            "call" => parts[0].Cell.Read(0).Function.Apply(AfterFirst(parts)).One(),
            _ => throw new FormatException($"unknown kind of constant: {kind}"),
        };
    }

    private static Value[] AfterFirst(Value[] parts) => Vector.List(parts).Vector.Copy(1);

    private static Value Fill(Value instance, Value[] slots)
    {
        for (int i = 0; i < slots.Length; i++)
        {
            Instance.Slot(instance, i) = slots[i];
        }
        return instance;
    }

    private sealed class Numbered(Unit unit, int index) : Deferred
    {
        protected override Function Load() => unit.Make(index);
    }
}
