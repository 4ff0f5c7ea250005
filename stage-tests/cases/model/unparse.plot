import: compiler
def parse(text) parse-expression(token-stream(text), 0, true)
def again(text) print(unparse(parse(text)))
again("((1 + 2) * (3 * 4)) - (5 - (6 / 7))") ; expect: (1 + 2) * (3 * 4) - (5 - 6 / 7)
again("(not a) = (- b)")                ; expect: (not a) = - b
again("(x is integer) or (y is 0 .. 9)") ; expect: (x is integer) or y is 0 .. 9
again("a[i].f := map(\\+, xs..., [1 => #b])") ; expect: f(a[i]) := map(\+, xs..., [1 => #b])
again("(fun(x, key: y is string = \"\") f(x, _))(1)") ; expect: (fun(x, key: y is string = "") f(x, _))(1)
again("defmacro m { ?xs is name & , }+ => `f({ ?xs & , }*)`") ; expect: defmacro m { ?xs is name & , }+ => `f({ ?xs & , }*)`
;; The loop's own variable `limit` must not capture this one.
print(eval(parse(unparse(parse("(fun(limit) for i from 1 to 2 collect limit)(7)"))))) ; expect: [7, 7]
eval(parse(unparse(parse("defclass pair (a)\n  left is integer := a\n  others[2] = [a, a]\n  init: write(a)"))))
print(eval(parse("pair(3)")))           ; expect: 3pair(left: 3, others: [3, 3])
