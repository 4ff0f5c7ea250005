import: compiler
def kind(f) try f() on e is error e.class.name
def choice = conditional(#a, 1, 2)
print(choice.test, choice.consequent, choice.alternate) ; expect: a12
print(assignment(#a, 1).lhs, assignment(#a, 1).rhs, collation(1, 2).body) ; expect: a1[1, 2]
print(sanitation(1, 2).body, sanitation(1, 2).cleanup) ; expect: 12
print(kind(fun() conditional([], 1, 2)), " ", kind(fun() assignment(1, 2))) ; expect: no-method-error no-method-error
print(eval(spread-invocation(5, #list, "ab", 0, quotation([1, 2])))) ; expect: ['a', 'b', 0, 1, 2]
def two = invocation(#values, 1, 2)
def a, b = eval(collation(0, two))
def c, d = eval(collation-first(two, 0))
def s = local-scope(@user@)
def leaving = exitation(s, #out, collation(invocation(#out, 3, 4), 0))
def f, g = eval(leaving)
print(a, b, c, d, f, g)                 ; expect: 121234
print(leaving.scope eq s, " ", leaving.name) ; expect: true out
