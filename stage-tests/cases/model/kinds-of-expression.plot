import: compiler
def parse(text) parse-expression(token-stream(text), 0, true)
print(map(fun(x) x is literal, [1, 1/2, 2.5, 'c', "s", #n])) ; expect: [true, true, true, true, true, false]
print(map(fun(x) x is expression, [1, #n, quotation([]), [], true])) ; expect: [true, true, true, false, false]
print(parse("42") + 1, " ", parse("Unbound") eq #unbound) ; expect: 43 true
def call = parse("x.f(size: 1)")
print(call.class, " ", call.function, " ", call.argument(0), " ", call.argument(1).datum) ; expect: $invocation f x size
print(parse("x is point").function, " ", parse("x is point").argument) ; expect: is [#x, #$point]
print(parse("x as point").function, " ", parse("x[1]").function) ; expect: as [
print(parse("f(a..., b, c...)").spread-flags) ; expect: 5
print(parse("block 1") is scopation, " ", parse("def a = 1") is definition) ; expect: true true
print(parse("def b := 1").class, " ", parse("def c, d = 1").class) ; expect: $assignable-definition $multiple-definition
