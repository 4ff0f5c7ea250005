namespace Plot.StageTests;

/// <summary>What a generated expression is meant to give. Each value is the letter of its hole in a form.</summary>
internal enum Sort
{
    Number = 'n',
    Test = 'b',
    List = 'l',
    Stack = 's',
    Array = 'a',
    Table = 'd',
    Text = 't',
    Instance = 'o',
    InstanceOrFalse = 'm',
    Function = 'f',
    Effect = 'e',
}

/// <summary>
/// The forms of generated expressions. <c>@</c> and the letter of a <see cref="Sort"/> is a hole for such an expression.
/// <c>@v</c> is a new variable, which holds a number and which holes in upper case can use. The other holes are literals:
/// <c>@c</c> a number, <c>@i</c> a subscript, <c>@k</c> a key, <c>@y</c> a type, <c>@x</c> an intruder of any class,
/// and <c>@z</c> a number or an intruder.
/// </summary>
/// <remarks>Nothing may grow without bound: <c>tame</c> cuts numbers down, and <c>clip</c> lists and strings.</remarks>
internal static class Grammar
{
    public static readonly string[] SmallIntegers = ["0", "1", "-1", "2", "3", "5", "7", "9", "10", "16", "-16", "100"];

    public static readonly string[] EdgeIntegers =
    [
        "1", "-1", "2", "1099511627775", "4294967296", "2147483648", "3037000500", "4611686018427387904", "9007199254740993",
        "9223372036854775807", "9223372036854775806", "-9223372036854775808", "-9223372036854775807",
    ];

    public static readonly string[] OtherRationals = ["9223372036854775808", "-36893488147419103232", "1/3", "-7/2"];
    public static readonly string[] Floats = ["0.5", "-0.0", "2.0", "1.5", "-2.5", "3.25", "1e308", "9007199254740992.0", "9223372036854775808.0"];
    public static readonly string[] OtherData = ["false", "false", "true", "\"text\"", "'c'", "#red", "[]", "#[1, 2]", "stack(1)"];
    public static readonly string[] Subscripts = ["0", "0", "0", "0", "1", "-1", "-1"];
    public static readonly string[] Keys = ["1", "1", "1", "2", "#a", "\"k\"", "4294967296"];

    public static readonly string[] Types =
    [
        "integer", "integer", "float", "number", "rational", "ratio", "anything", "integer or false", "boolean", "string or list",
        "0 .. 9", "-1 .. 1", "8 bits", "64 bits", "integer-above(2)", "integer-below(0)",
    ];

    /// <summary>Forms that end the recursion. Each has only holes for literals.</summary>
    public static readonly Dictionary<Sort, string[]> Leaves = new()
    {
        [Sort.Number] = ["@c"],
        [Sort.Test] = ["true", "false", "flip()", "flip()"],
        [Sort.List] = ["[@c, @c]", "[@c, @c, @c]", "list#(3, @c)", "#[3, 1, 2]"],
        [Sort.Stack] = ["stack(@c, @c)", "stack(@c, @c, @c)"],
        [Sort.Table] = ["[1 => @c, @k => @c]", "dictionary(1, @c)"],
        [Sort.Text] = ["\"pear\"", "\"a,b,c\"", "\"\\u00E9t\\u00E9\"", "\"x\\u{1F600}y\"", "\"12\""],
        [Sort.InstanceOrFalse] = ["false"],
        [Sort.Function] = ["abs", "note", "(_ + @c)"],
        [Sort.Effect] = ["note(@c)"],
    };

    public static readonly string[] Arithmetic =
    [
        "(@n + @n)", "(@n + @n)", "(@n + @n)", "(@n - @n)", "(@n - @n)", "(@n * @c)", "tame(@n * @n)", "tame(@n / @c)", "(@n mod @c)",
        "(- @n)", "abs(@n)", "min(@n, @n)", "max(@n, @c)", "floor(@n, @c)", "round(@n, @c)", "ceiling(@n)", "truncate(@n, @c)", "round(@n)",
        "floor(@n / @c)", "note(@n)", "note(@n)", "(if @b then @n else @n)", "(if @e then @n else @n)", "(twice @n)", "(unless @b then @n)",
    ];

    public static readonly string[] Bitwise =
        ["(@n << 1)", "(@n << 62)", "(@n << 64)", "(@n >> 1)", "(@n >> 63)", "(@n >> -1)", "(@n & @c)", "(@n | @c)", "(~ @n)", "gcd(@n, @c)"];

    public static readonly string[] Control =
    [
        "(@b and @n or @n)", "(@n or @n)", "(block if (def @v := @b and @n) then @v else @v := @n)",
        "values(@n, @n)", "@f(@n)", "call-it(@f, @n)", "(try @n on e is error do @n)",
        "(block @n cleanup: @e)", "(try (if @b then error(@n) else @n) on e is error do length(e.message))",
        "(try (@n as @y) on e is type-error do @n)", "(for @v from 0 below 2 collect fun() do @N)[@i]()",
        "(for @v from @c, round from 0 below 2 collect @N)[-1]", "(if @b then values() or @c else @n)",
        "(if (if flip() then #red else @x) = #red then @n else @c)", "(if 'c' ~= (if flip() then 'c' else @z) then @n else @c)",
    ];

    /// <summary>Forms for a sort other than numbers, and forms that get a number from it.</summary>
    public static readonly Dictionary<Sort, (string[] Makers, string[] Users)> Data = new()
    {
        [Sort.List] = (
            [
                "[@n, @n]", "[@n, @n, @n]", "list(@n, @n)", "list#(2, @n)", "map(@f, @a)", "map(\\+, @a, @a)", "sort(@a)", "sort(@a, \\>)",
                "sort(@l, fun(@v, other) do @N < other)", "reverse(@a)", "clip(@a + @a)", "@a[0 .. 1]", "@l[-2 .. -1]", "clip(list(@a..., @n))",
                "clip([@n, @a...])", "clip(filter(fun(@v) do @B, @a) + [@c])", "(for @v in @a collect @N)", "map(@f, 1 .. 3)",
                "(for @v in 9223372036854775806 .. 9223372036854775808 collect @N)", "[@l, @l][@i]", "(for key => @v in @l collect key + @N)",
            ],
            [
                "@a[@i]", "@a[@i]", "@l[@i]", "@l[2]", "first(@a)", "last(@a)", "length(@a)", "reduce(\\+, @c, @a)", "reduce(max, @c, @l)",
                "reduce(fun(@v, each) do each + @N, @c, @a)", "(position(@n, @a) or -1)", "(any?(fun(@v) do @B and @v, @a) or @c)",
                "values(@a...)", "max(@l[0 .. 1]...)", "next(stream(@a))",
            ]),
        [Sort.Stack] = (["stack(@n, @n)", "stack(clip(@a)...)"], ["@s[@i]", "pop(@s)", "bottom-up(@s)[@i]", "length(@s)"]),
        [Sort.Table] = (
            ["[1 => @n, @k => @n]", "dictionary(1, @n, @n, @c)"],
            [
                "@d[1]", "@d[@k, default: @n]", "reduce(\\+, 0, @d)", "length(keys(@d))", "first(@d)",
                "(if contains?(@d, @k) then @n else @c)", "(for key => @v in @d, round from 0 below 3 collect @N)[-1]", "sort(@d)[@i]",
            ]),
        [Sort.Text] = (
            [
                "clip(string(@n))", "clip(@t + @t)", "clip(string(@t, @x))", "reverse(@t)", "upper-case(@t)", "@t[0 .. 1]", "clip(join(@a, \"-\"))",
                "clip(join(split(@t, \",\"), @t))", "clip(show(@t))", "string(@t[@i], '!')", "sort([@t, @t])[@i]",
            ],
            [
                "length(@t)", "code(@t[@i])", "(position('a', @t) or @n)", "(if @t < @t then @n else @n)", "(if @t = @t then @c else @n)",
                "reduce(\\+, 0, map(code, @t))", "(try integer(@t) on e is type-error do @n)", "[@t => @n][@t, default: @c]",
            ]),
    };

    public static readonly Dictionary<Sort, string[]> Others = new()
    {
        [Sort.Test] =
        [
            "(@n < @n)", "(@n <= @n)", "(@n > @n)", "(@n >= @c)", "(@n = @n)", "(@n ~= @c)", "(@n eq @n)", "(@n is @y)", "(@n is @y)",
            "(not @b)", "(@n ~eq @n)", "(block if (def @v := @b) then @v else @v := @n)", "(@b and @b)", "(@b or @b)", "@n",
        ],
        [Sort.Function] = ["(fun(@v) do @N)", "(fun(@v) do @N)", "(fun(@v is number) do @N)", "(_ - @n)", "[@f, @f][@i]", "(block if @b then fun(@v) do @N else abs)"],
        [Sort.InstanceOrFalse] = ["@o", "@o", "(@b and @o)"],
        [Sort.Effect] = ["note(@n)", "@n"],
    };

    public static readonly Dictionary<Sort, string[]> Effects = new()
    {
        [Sort.List] = ["note(@l)", "note(@a = @a)", "note(@l eq @l)", "note(member?(@n, @a))"],
        [Sort.Stack] = ["note(@s)"],
        [Sort.Table] = ["note(@d)", "remove(@k, @d)", "note(@d = @d)"],
        [Sort.Text] = ["note(@t)"],
    };

    /// <summary>Effects for the families with <see cref="Traits.LooseStores"/>.</summary>
    public static readonly Dictionary<Sort, string[]> Stores = new()
    {
        // As the argument of a store, this one makes the store's function a value, which anything may call.
        [Sort.Number] = ["(@n as number)"],
        [Sort.List] = ["(@l[@i] := @n)", "(@l[@i] := @n)", "(@a[@i] := @x)"],
        [Sort.Stack] = ["(@s[@i] := @n)", "(@s[@i] := @x)", "grow(@s, @n)", "grow(@s, @x)"],
        [Sort.Table] = ["(@d[@k] := @n)", "(@d[@k] := @x)"],
    };
}
