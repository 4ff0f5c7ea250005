using System.Numerics;
using System.Runtime.CompilerServices;

namespace Plot.Kernel;

/// <summary>The reference half of a <see cref="Value"/>. Its class is a number, so dispatch needs just one load.</summary>
internal class Datum(int classId)
{
    public readonly int ClassId = classId;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Is(Datum? reference, int classId) => reference is not null && reference.ClassId == classId;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsVector(Datum? reference) => reference is { ClassId: >= BuiltIn.List and <= BuiltIn.SlotArray };
}

/// <summary>The numbers of the classes whose instances the kernel stores in its own way.</summary>
internal static class BuiltIn
{
    public const int Anything = 0, SmallInteger = 1, BigInteger = 2, Ratio = 3, Float = 4, Character = 5, True = 6,
        False = 7, String = 8, SimpleName = 9, Keyword = 10, List = 11, Stack = 12, SlotArray = 13, Function = 14,
        Method = 15, Class = 16, Protocol = 17, Cell = 18, HostObject = 19;

    internal static readonly string[] Names =
    [
        "anything", "small-integer", "big-integer", "ratio", "float", "character", "true", "false",
        "string", "simple-name", "keyword", "list", "stack", "slot-array", "function", "method",
        "class", "protocol", "cell", "host-object",
    ];
}

/// <summary>The shared references of values that live in their bits, and of the kernel's markers.</summary>
internal static class Tag
{
    public static readonly Datum Float = new(BuiltIn.Float), Character = new(BuiltIn.Character);
    public static readonly Datum True = new(BuiltIn.True), False = new(BuiltIn.False);
    public static readonly Datum Unset = new(BuiltIn.Anything), Pending = new(BuiltIn.Anything), Again = new(BuiltIn.Anything);
}

/// <summary>An integer that does not fit 64 bits.</summary>
internal sealed class BigNumber(BigInteger number) : Datum(BuiltIn.BigInteger)
{
    public readonly BigInteger Number = number;
}

/// <summary>A .NET object that a primitive returned.</summary>
internal sealed class HostObject(object target) : Datum(BuiltIn.HostObject)
{
    public readonly object Target = target;
}

/// <summary>A local definition that compiled closures share.</summary>
internal sealed class Box<T>(T content)
{
    public T Content = content;
}
