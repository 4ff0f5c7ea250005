import: compiler
def head-of(text) parse-method-head(token-stream(text), 0, true)
print(head-of("f(a, b is integer)").name, " ", head-of("f(a) := v").name) ; expect: f f:=
print(head-of("- (a)").name, " ", head-of("- a := v").name) ; expect: - -:=
print(head-of("(a) = (b)").name, " ", head-of("a * b := v, result: r").name) ; expect: = *:=
print(head-of("(a).size").name, " ", head-of("(a)[k]").name) ; expect: size [
print(head-of("\\if(a)").name)          ; expect: if
def h = head-of("f(a)")
print(h is method-head, " ", h.parameter-list is parameter-list) ; expect: true true
