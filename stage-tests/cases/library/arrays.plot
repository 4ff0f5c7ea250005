def kind(f) try f() on e is error e.class.name
def xs = list#(3, 0)
xs[-1] := 9
print(xs, xs[1 .. 2], "hello"[1 .. 3], "hello"[-1]) ; expect: [0, 0, 9][0, 9]ello
print(kind(fun() xs[3] := 1), " ", kind(fun() xs[-4])) ; expect: index-error index-error
print(kind(fun() push(xs, 1)), " ", kind(fun() "abc"[0] := 'x')) ; expect: no-method-error no-method-error
def s = stack(1, 2)
s.push := 3
print(s, s[0], s[-1], " ", bottom-up(s) is list) ; expect: [1, 2, 3]13 true
print(s = stack(1, 2, 3), " ", s + [4]) ; expect: true [1, 2, 3, 4]
print(map(fun(x) x is array, [xs, s, [=>]])) ; expect: [true, true, false]
print(map(fun(x) x is collection, [xs, s, [=>]])) ; expect: [true, true, true]
