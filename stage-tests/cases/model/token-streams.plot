import: compiler
def kind(f) try f() on e is error e.class.name
def ts = token-stream("Go 42 size: \"s\"")
print(match?(#stop, ts), " ", next(ts)) ; expect: false go
match!(#go, ts)
print(parse-name(ts, 0, false), " ", parse-literal(ts, 0, false)) ; expect: false 42
print(next(ts) is keyword, " ", kind(fun() parse-name(ts, 0, true))) ; expect: true compile-error
print(kind(fun() match!(#go, ts)), " ", kind(fun() wrong-token-error(ts, "a verb"))) ; expect: compile-error compile-error
advance(ts)
advance(ts)
print(end?(ts), " ", next(ts))          ; expect: true false
def typed = parse-typed-variable(token-stream("n is integer"), 0, true)
print(typed is typed-variable, " ", typed.name, " ", typed.type) ; expect: true n $integer
print(parse-expression(token-stream(`1 + 2`), 0, true).argument) ; expect: [1, 2]
