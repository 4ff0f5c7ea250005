namespace Plot.Kernel;

/// <summary>
/// Code with the types of its parameters. <see cref="Shape"/> is a list for PLOT to read; the kernel looks only at its
/// start: how many parameters are required, how many are positional, whether more may follow, and whether it is sealed.
/// </summary>
internal sealed class Method(Value code, Value types, Value shape) : Datum(BuiltIn.Method)
{
    public readonly Value Types = types, Shape = shape;

    internal enum Match { No, Maybe, Yes }

    public Function Code => code.Ref is Deferred deferred ? deferred.Target : code.Function;

    internal bool IsSealed => Shape.Vector[3].IsTrue;

    private long Positional => Shape.Vector[1].Bits;
    private bool TakesMore => Shape.Vector[2].IsTrue;

    /// <summary>Whether the class of the argument at a position can matter.</summary>
    internal bool Restricts(int position) =>
        position < Positional ? Types.Vector[position].Ref is not Class { Id: BuiltIn.Anything } : TakesMore;

    /// <summary>Whether the method applies, as far as the number and classes of the arguments tell.</summary>
    internal Match Matches(Value[] arguments)
    {
        if (arguments.Length < Shape.Vector[0].Bits || (arguments.Length > Positional && !TakesMore))
        {
            return Match.No;
        }
        // The types of a rest parameter or of key parameters follow the positional ones, unless anything goes.
        var match = arguments.Length > Positional && Types.Vector.Count > Positional ? Match.Maybe : Match.Yes;
        for (int i = 0; i < arguments.Length && i < Positional; i++)
        {
            if (Types.Vector[i].Ref is not Class type)
            {
                match = Match.Maybe;
            }
            else if (!type.Includes(arguments[i].ClassId))
            {
                return Match.No;
            }
        }
        return match;
    }
}
