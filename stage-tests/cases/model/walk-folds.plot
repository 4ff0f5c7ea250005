import: compiler
def parse(text) parse-expression(token-stream(text), 0, true)
def names-in(e is name, s, found) found + [e]
def names-in(e, s, found) walk(names-in, e, s, found)
print(names-in(parse("f(a, if b then #quoted else g(1))"), @user@, [])) ; expect: [#f, #a, #b, #g]
def children(e) walk(fun(sub, s, n) n + 1, e, @user@, 0)
print(map(children, [#a, 1, quotation(#a), conditional(1, invocation(#f, 2), 3)])) ; expect: [0, 0, 0, 3]
def original = conditional(1, 2, 3)
def copy = walk(fun(sub, s) sub * 10, original, @user@)
print(copy.consequent, " ", original.consequent) ; expect: 20 2
