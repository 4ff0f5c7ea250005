namespace Plot.StageTests;

// Code on both sides of the limits at which the optimizer or the back end changes its way. Hierarchies has those of classes.
internal sealed partial class ProgramGenerator
{
    // No two of these are of one kind to the optimizer.
    private static readonly (string Type, string Member)[] DistinctKinds =
    [
        ("0 .. 9", "7"), ("integer-above(99)", "9223372036854775808"), ("ratio", "1/3"), ("string", "\"text\""), ("character", "'c'"), ("name", "#red"),
        ("true", "true"), ("false", "false"), ("list", "[1]"), ("stack", "stack(1)"), ("dictionary", "[1 => 2]"), ("range", "(1 .. 2)"),
        ("function", "abs"), ("keyword", "keyword(\"k\")"), ("class", "$list"), ("error", "key-error(\"lost\")"), ("integer-below(0)", "-1"),
    ];

    private Scope AtALimit(Scope scope)
    {
        Action<string>[] limits =
        [
            ManyValues, ManyValues, ManyValues, ManyArguments, ManyArguments, ManyVersions, ManyMembers, ManyRoutes, ManyOperands, LongChain, LongChain,
            DeepExpression, DeepCalls, ManyTailCalls, ManyCases, Slices,
        ];
        Pick(limits)(Name("f"));
        return scope;
    }

    // Up to 4 values are a tuple.
    private void ManyValues(string f)
    {
        string Values() => $"values({Commas(Pick(0, 1, 2, 2, 3, Around(4), Around(4)), _ => Pick("x", "@c", "@z"))})";
        string body = Put(
            Pick("%", "%", "block % cleanup: note(x)", "try % on e is error 0", "block exit: out %", "if x eq 0 then error(x) else %"),
            Pick(Values(), $"(if flip() then {Values()} else {Values()})", $"(if flip() then {Values()} else floor(x, 3))"));
        _declarations.Add(Literal($"def {f}(x{(Chance(6) ? ", result: a is number, b" : "")}) do {body}"));
        string[] names = [.. Enumerable.Range(0, Pick(2, 3, Around(4))).Select(_ => Name("v"))];
        string call = Pick($"{f}(p)", $"{f}(p)", $"call-it({f}, p)", $"(if flip() then {f}(p) else values(1, 2))", $"(block exit: out out({f}(p), 2, p))");
        _opening.Add($"def {string.Join(", ", names)} {Pick("=", ":=")} {call}");
        Probe(2, $"[{string.Join(", ", names)}]", $"[{string.Join(", ", names)}, {f}(@n)]", $"map({f}, [@c, @x])");
    }

    // Up to 4 arguments are passed without an array.
    private void ManyArguments(string f)
    {
        int count = Around(4);
        string Arguments(int given) => Commas(given, _ => Pick("@c", "@z", "note(@c)"));
        string parameters = Commas(count, i => (i < count - 1 ? "" : Pick("", "", "optional: ", "rest: ")) + $"a{i}");
        (Chance(2) ? _opening : _declarations).Add($"def {f}({parameters}) do [{Commas(count, i => $"a{count - 1 - i}")}]");
        Probe(3, $"{f}({Arguments(count)})", $"[{f}][0]({Arguments(count)})", $"same({f})({Arguments(Around(count))})", $"{f}({Arguments(count - 1)}, _)(@n)",
            $"max({Commas(count, _ => "@n")})", $"map({f}, {Commas(count, _ => "[@c]")})", $"(fun({parameters}) a0)({Arguments(Around(count))})");
    }

    // A procedure has up to 12 versions.
    private void ManyVersions(string f)
    {
        string body = Pick("x", "[x]", "if x is number then x + 1 else x", "if x then x else 0", "values(x, 1)");
        (Chance(3) ? _opening : _declarations).Add($"def {f}(x) do {body}");
        _probes.Add($"[{string.Join(", ", Some(Around(13), DistinctKinds).Select(kind => $"{f}({kind.Member})"))}]");
    }

    // A mixture has up to 12 members.
    private void ManyMembers(string f)
    {
        string[] members = Chance(2) ? [.. Some(Around(12), DistinctKinds).Select(kind => kind.Member)]
            : [.. Enumerable.Range(0, Around(12)).Select(i => Put(Pick("[%]", "[%]", "stack(%)"), $"{i}"))];
        _declarations.Add($"def {f}(n) do {Chain("n", members)}");
        string use = Pick("x", "if x is list then x[0] else x", "if x is sequence then length(x) else x", "if x is integer then x + 1 else not x");
        _probes.Add($"(for n from 0 below {members.Length} collect (fun(x) do {use})({f}(n)))");
    }

    // From 9 of the program's classes on, a table chooses among a call's routes. It has up to 48 of those.
    private void ManyCases(string f)
    {
        int count = Around(Chance(8) ? 48 : 9);
        _declarations.AddRange([$"defprotocol {f}-mark", $"defclass {f}-0"]);
        for (int i = 1; i <= count; i++)
        {
            _declarations.Add($"defclass {f}-{i} is {f}-{(Chance(4) ? _random.Next(i) : 0)}{(Chance(30) ? $", {f}-mark" : "")}");
            _declarations.AddRange(Chance(8) ? [] : [$"def {f}(o is {f}-{i}, x{Pick("", "", "", " is integer", $" is {f}-1")}) do {Pick($"{i}", "x")}"]);
        }
        _declarations.AddRange(Some(Pick(0, 1, 2), $"{f}-0", $"{f}-mark", "integer", "anything", $"{f}-1 or string").Select(type => $"def {f}(o is {type}, x) #other"));
        _declarations.AddRange([$"defclass {f}-left is {f}-{count}", $"defclass {f}-right is {f}-{count}"]);
        string[] members = [.. Enumerable.Range(0, count).Select(i => $"{f}-{i}()").Skip(Pick(0, 1)), .. Some(Pick(0, 2), "1", "false", "\"text\"")];
        string second = Literal(Pick("@c", "@z", "o"));
        _probes.AddRange(Some(2, $"{count}", "left", "right")
            .Select(last => $"(for o in [{string.Join(", ", members)}, {f}-{last}()] attempt(fun() write({f}(o, {second}))))"));
    }

    // A slice that lies within a string is taken without a range.
    private void Slices(string f)
    {
        _declarations.Add($"def {f}(s, low, high) s[low .. high]");
        string Bound() => Pick("0", "0", "1", "2", "3", "4", "5", "-1", "-2", "-5", "@z");
        _probes.AddRange(Enumerable.Range(0, 3).Select(_ => $"{f}({Pick("@t", "@t", "@l")}, {Bound()}, {Bound()})"));
    }

    // Routes for the library's classes are tried one by one.
    private void ManyRoutes(string f)
    {
        var kinds = Some(Around(12), DistinctKinds);
        string annotation = Pick("", "", " : sealed");
        _declarations.AddRange(kinds.Select((kind, i) => $"def {f}(x is {kind.Type}){annotation} do {Pick($"{i}", $"{i}", "x")}"));
        if (Chance(2))
        {
            (Chance(4) ? _late : _declarations).Add($"def {f}(x) #other");
        }
        string members = string.Join(", ", Some(Size(12, 2), DistinctKinds).Select(kind => kind.Member));
        Probe(1, $"map({f}, [{members}])", $"(for x in [{members}] collect {f}(x))");
    }

    // A call of more than 256 operands is made in batches.
    private void ManyOperands(string f)
    {
        int count = Around(Pick(256, 256, 512)), odd = _random.Next(count);
        string plain = Pick("%", "%", "[%]", "\"%\""), other = Pick("0", "p", "note(p)", "[p]", "(if flip() then p else 0)", "1/3");
        _opening.Add($"def {f} = {Put(Pick("[%]", "[%]", "stack(%)"), Commas(count, i => i == odd ? other : Put(plain, $"{i}")))}");
        Probe(2, $"[length({f}), {f}[{odd}], {f}[254], {f}[-1]]", $"{f}[250 .. -1][0 .. 3]", $"({f}[{odd}] + 1)");
        if (Has(Traits.LooseStores))
        {
            // The next call of main must get fresh lists.
            _probes.Add($"({f}[254][0] := @x)");
        }
    }

    // A chain of more than 8 tests is written flat.
    private void LongChain(string f)
    {
        int count = Around(9);
        string chain = Pick(
            Chain("n", [.. Enumerable.Range(0, count + 1).Select(_ => Pick("@c", "@z", "n", "note(n)"))]),
            $"({string.Join(" or ", Enumerable.Range(0, count).Select(i => $"n = {i * 2}"))})",
            $"(if {string.Join(" elseif ", Some(count, DistinctKinds).Select((kind, i) => $"n is {kind.Type} then {i}"))})");
        _declarations.Add(Literal($"def {f}(n) do {Put(Pick("%", "[%]", "if % then 1 else 2", "if flip() then note(%) else 0"), chain)}"));
        _probes.Add($"(for n from 0 to {count} collect {f}(n))");
    }

    // An expression deeper than 16 is cut into statements, which must keep the order of its effects.
    private void DeepExpression(string f)
    {
        string[] wrappers = Some(2, "(% + v)", "(v - %)", "((v := v + 1) + %)", "(% + (v := 1))", "max(%, v)", "[v, %][1]", "(if flip() then % else v)", "same(%)");
        string nest = Enumerable.Range(0, Around(16)).Aggregate("x", (inner, _) => Put(Pick(wrappers), inner));
        _declarations.AddRange(Under($"def {f}(x)", [Literal("def v := @c"), $"[v, {nest}, v]"]));
        _probes.Add($"{f}(@n)");
    }

    // Calls that nest 6 deep count as unbounded, and inference follows them at once only 100 deep.
    private void DeepCalls(string f)
    {
        int count = Around(Chance(20) ? 100 : 6);
        string link = Pick("%", "%", "1 + %");
        _declarations.Add(Literal($"def {f}-0(x) do {Pick("x", "values(x, @c)", "@c / x")}"));
        _declarations.AddRange(Enumerable.Range(1, count).Select(i => $"def {f}-{i}(x) {Put(Pick(link, "%"), $"{f}-{i - 1}(x)")}"));
        _probes.Add($"{f}-{count}(@n)");
    }

    // Compiled tail calls are ordinary ones until the stack is deep, and then unwind.
    private void ManyTailCalls(string f)
    {
        var lines = Chance(2) ? _opening : _declarations;
        string Onward(string callee) => Put(Pick("%(left - 1, x)", "%(left - 1, left)", "same(%)(left - 1, x)", "call-it(%(_, x), left - 1)"), callee);
        lines.Add(Literal($"def {f}(left, x) if left <= 0 then {Pick("x", "values(x, @c)", "@c / 0")} else {Onward($"{f}-back")}"));
        lines.Add($"def {f}-back(left, x) do {Onward(f)}");
        _probes.Add($"{f}({Pick(100, 4000)}, @z)");
    }
}
