namespace Plot.Kernel.Evaluator;

/// <summary>
/// Turns a form into nodes. A form is a core expression as nested lists, each headed by the name of its kind; any other
/// head is a function to call. A variable is a name, or any instance, bound by an enclosing form. A cell is a global,
/// as is a name that nothing binds. <c>located(place, form)</c> says where a call or reference was written.
/// </summary>
public sealed class Translator
{
    private readonly Translator? _outer;
    private readonly string _module;
    private readonly Dictionary<Datum, int> _indices = [];
    private int _frameSize = 1, _parameters;

    private Translator(Translator? outer, string module) => (_outer, _module) = (outer, module);

    /// <summary>Evaluates a form whose free names are globals of a module, and returns as a call would.</summary>
    public static Value Evaluate(Value form, string module) =>
        new Closure(new Translator(null, module).Function([], [form]), []).Call0();

    private Node Translate(Value form, Position position, long place = 0)
    {
        StackGuard.Check();
        if (form.Ref is Name or Instance or Cell)
        {
            return Refer(form, place);
        }
        if (form.Ref is not Vector list)
        {
            return new Quotation(form);
        }
        var parts = list.Span[1..];
        return (list[0].Ref as Name)?.Spelling.Chars switch
        {
            "located" => Translate(parts[1], position, parts[0].Small),
            "quotation" => new Quotation(parts[0]),
            "invocation" => Invoke(parts, position, place),
            "conditional" => new Conditional(Operand(parts[0]), Translate(parts[1], position), Translate(parts[2], position)),
            "assignment" or "definition" => new Assignment(Refer(parts[0], place), Operand(parts[1])),
            "definitions" => new MultipleDefinition(
                Array.ConvertAll(parts[0].Vector.Span.ToArray(), target => Refer(target, place)), Held(parts[1])),
            "collation" => Collate(parts, position),
            "collation-first" => Settle(new CollationFirst(Held(parts[0]), Collate(parts[1..], Position.Operand)), position),
            "scopation" => Scope(parts[0].Vector.Span, parts[1..], position),
            "exitation" => Settle(new Exitation(_frameSize, Bind([parts[0]], parts[1..], Position.Held)), position),
            "sanitation" => Settle(new Sanitation(Held(parts[0]), Operand(parts[1])), position),
            "functation" => new Translator(this, _module).Function(parts[0].Vector.Span, parts[1..]),
            "primitive" => new Quotation(Primitives.Add(parts[0], parts[1], parts[2], parts[3])),
            _ => Invoke(list.Span, position, place),
        };
    }

    private Node Operand(Value form) => Translate(form, Position.Operand);

    private Node Held(Value form) => Translate(form, Position.Held);

    private static Node Settle(Node node, Position position) => position == Position.Operand ? new FirstValue(node) : node;

    private Invocation Invoke(ReadOnlySpan<Value> parts, Position position, long place) =>
        new(Translate(parts[0], Position.Operand, place), Array.ConvertAll(parts[1..].ToArray(), Operand), position, place);

    private Node Collate(ReadOnlySpan<Value> forms, Position position) => forms.Length switch
    {
        0 => new Quotation(Value.False),
        1 => Translate(forms[0], position),
        _ => new Collation(Array.ConvertAll(forms[..^1].ToArray(), Operand), Translate(forms[^1], position)),
    };

    private Node Scope(ReadOnlySpan<Value> variables, ReadOnlySpan<Value> body, Position position) => variables.IsEmpty
        ? Collate(body, position)
        : new Scopation(_frameSize, variables.Length, Bind(variables, body, position));

    // Parameters come as in PLOT: required ones, then those after "optional:", then one after "rest:".
    private Functation Function(ReadOnlySpan<Value> parameters, ReadOnlySpan<Value> body)
    {
        Value optionalMark = Name.Of("optional:"), restMark = Name.Of("rest:");
        var marked = parameters.ToArray();
        var variables = Array.FindAll(marked, p => !p.Is(optionalMark) && !p.Is(restMark));
        bool rest = Array.Exists(marked, restMark.Is);
        int positional = variables.Length - (rest ? 1 : 0);
        int required = Array.FindIndex(marked, optionalMark.Is) is >= 0 and var mark ? mark : positional;
        _parameters = variables.Length;
        var node = Bind(variables, body, Position.Tail);
        return new Functation(required, positional - required, rest, _frameSize, node);
    }

    private Node Bind(ReadOnlySpan<Value> variables, ReadOnlySpan<Value> body, Position position)
    {
        var hidden = new int[variables.Length];
        for (int i = 0; i < variables.Length; i++)
        {
            hidden[i] = _indices.GetValueOrDefault(variables[i].Ref!);
            _indices[variables[i].Ref!] = _frameSize++;
        }
        var node = Collate(body, position);
        for (int i = variables.Length - 1; i >= 0; i--)
        {
            _indices[variables[i].Ref!] = hidden[i];
        }
        return node;
    }

    private Reference Refer(Value variable, long place)
    {
        int depth = 0;
        for (var function = this; function is not null; function = function._outer, depth++)
        {
            if (function._indices.GetValueOrDefault(variable.Ref!) is > 0 and var index)
            {
                return depth == 0 && index <= _parameters ? new Parameter(index) : new Local(depth, index, variable, place);
            }
        }
        return new Global(variable.Ref as Cell ?? Cell.Of(_module, variable.Name.Spelling.Chars), place);
    }
}
