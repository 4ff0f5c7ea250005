namespace Plot.StageTests;

// A program's own sequences and numbers, given to the library's functions. Their methods may print, so that the number and
// the order of the library's calls are compared too.
internal sealed partial class ProgramGenerator
{
    // The first state, how to get its count from a state at %, and the next state.
    private static readonly (string Start, string Count, string Advance)[] States =
    [
        ("0", "%", "% + 1"), ("0", "%", "% + 1"), ("[0]", "%[0]", "[%[0] + 1]"), ("\"\"", "length(%)", "% + \"x\""), ("false", "(% or 0)", "(% or 0) + 1"),
        ("9223372036854775806", "(% - 9223372036854775806)", "% + 1"),
    ];

    private static readonly string[] SequenceUses =
    [
        "(for each in % collect each)", "(for each in %, n from 0 collect each + n)", "map(@f, %)", "map(\\+, %, @l)", "map(list, %, %, %)", "filter(@f, %)",
        "reduce(\\+, @c, %)", "any?(@f, %)", "every?(@f, %)", "position(@n, %)", "member?(@n, %)", "first(%)", "last(%)", "length(%)", "(length(%) + 1)",
        "empty?(%)", "reverse(%)", "sort(%)", "sort(%, \\>)[0]", "join(%, \"-\")", "list(%...)", "next(stream(%))", "(% = %)", "(% + [@c])", "%[0]", "%[0 .. 1]",
        "(for key => each in % collect [key, each])", "%", "[% => 1]",
    ];

    private static readonly string[] NumberUses =
    [
        "(% + @n)", "(@n + %)", "(% - %)", "(% * @c)", "(% / 2)", "(% / @n)", "(% mod 3)", "(- %)", "(% < @n)", "(% > @n)", "(% <= %)", "(% >= @c)", "(% = @n)",
        "(% ~= %)", "(if % < @c then 1 else 2)", "floor(%, 2)", "floor(@c, %)", "floor(%)", "ceiling(%, @c)", "round(%)", "truncate(%, 3)", "abs(%)",
        "min(%, @n)", "max(@c, %, @c)", "sqrt(%)", "expt(%, 2)", "(float(%) + 1)", "sort([%, @c, %])", "reduce(\\+, 0, [%, %])", "(% * float(2))",
        "(for n from % to 9, round from 0 below 3 collect n)", "(for n from 0 by %, round from 0 below 3 collect n)", "member?(%, [@c, %])",
    ];

    private Scope OwnSequence(Scope scope)
    {
        string kind = Name("k"), protocol = Pick("sequence", "sequence", "keyed-sequence", "collection", "array");
        var (start, counted, advance) = Pick(States);
        string count = Put(counted, "at"), element = Pick(count, $"{count} * s.{kind}-step", $"(if {count} = 1 then @z else @c)", $"note({count})", $"values({count}, 1)");
        bool isAdded = Has(Traits.AddedProtocols) && Chance(3);
        List<string> methods =
        [
            $"def start-iteration(s is {kind}) do {start}", $"def end?(s is {kind}, at) do {Put(Pick("%", "%", "note(%)", "% and 1"), $"{count} >= {Pick(0, 2, 2, 3, 3)}")}",
            $"def next(s is {kind}, at) do {element}", $"def advance(s is {kind}, at) do {Put(advance, "at")}",
            .. protocol is "keyed-sequence" or "array" ? [$"def next-key(s is {kind}, at) do {Pick(count, "@z")}"] : Array.Empty<string>(),
            .. protocol == "array" ? [$"def (s is {kind})[n is integer] do {Pick("n", "@z")}"] : Array.Empty<string>(),
        ];
        _declarations.AddRange([$"defclass {kind}{(isAdded ? "" : " is " + protocol)}", $"  {kind}-step", .. methods.Select(Literal)]);
        if (isAdded)
        {
            (Chance(2) ? _late : _steps).Add($"add-protocol(${kind}, ${protocol})");
        }
        string Subject() => Chance(4) ? $"(if flip() then {kind}(@c) else {Pick("@l", "@t", "1 .. 2")})" : $"{kind}(@c)";
        _probes.AddRange(Some(3, SequenceUses).Select(use => Put(use, Subject())));
        return scope.WithCalls(Sort.Number, $"reduce(\\+, 0, {kind}(@n))", $"last({kind}(@n))");
    }

    private Scope OwnNumber(Scope scope)
    {
        string kind = Name("k"), raw = $"{kind}-raw";
        _declarations.AddRange([$"defclass {kind} is number", $"  {raw}"]);
        string Result(string value) => Put(Pick($"{kind}(%)", $"{kind}(%)", "%", "%", "note(%)", "values(%, 1)"), value);
        foreach (string sign in Some(Pick(2, 3, 4), "+", "-", "*", "/", "/", "mod", "<", "<", "=").Distinct())
        {
            string Body(string a, string b) => sign is "<" or "=" ? Put(Pick("%", "%", "note(%)", "% and 1"), $"{a} {sign} {b}") : Result($"{a} {sign} {b}");
            _declarations.Add($"def (a is {kind}) {sign} b do {Body($"a.{raw}", $"(if b is {kind} then b.{raw} else b)")}");
            if (Chance(2))
            {
                _declarations.Add($"def (a is {Pick("integer", "rational or float")}) {sign} (b is {kind}) do {Body("a", $"b.{raw}")}");
            }
        }
        _declarations.AddRange(Some(
            Pick(0, 1, 2), $"def - (a is {kind}) do {Result($"0 - a.{raw}")}", $"def float(a is {kind}) do {Pick($"float(a.{raw})", "1/2")}",
            $"def integer(a is {kind}) do {Pick($"integer(a.{raw})", "1/2")}", $"def floor(a is {kind}, b is number) do {Pick("a", $"floor(a.{raw}, b)")}"));
        string Subject() => Chance(4) ? $"(if flip() then {kind}(@c) else @c)" : $"{kind}(@c)";
        _probes.AddRange(Some(3, NumberUses).Select(use => Put(use, Subject())));
        return scope;
    }
}
