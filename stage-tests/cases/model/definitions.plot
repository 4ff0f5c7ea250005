import: compiler
def s = local-scope(@user@)
def constant = constant-definition(s, #k, [7])
def fixed = variable-definition(s, #v, #$integer, invocation(#\+, 1, 1))
def several = multiple-definition(s, [#a, #b], [#$integer, #$string], invocation(#values, 3, "x"))
def changing = assignable-multiple-definition(s, [#c, #d], [#$anything, #$anything], 4)
print(constant.name, constant.value, " ", fixed.type-expression, " ", fixed.value-expression.function) ; expect: k[7] $integer +
print(several.name, several.type, several.expression.function) ; expect: [#a, #b][#$integer, #$string]values
print(lookup(s, #k) eq constant, " ", lookup(s, #v) eq fixed, " ", lookup(s, #b) eq several) ; expect: true true true
print(map(assignable?, [constant, fixed, several, changing])) ; expect: [false, false, false, true]
def everything = invocation(#list, #k, #v, #a, #b, #c, #d)
print(eval(scopation(s, constant, fixed, several, changing, assignment(#d, 5), everything))) ; expect: [[7], 2, 3, "x", 4, 5]
