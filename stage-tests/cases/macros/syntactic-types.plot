defmacro declare ?v is typed-variable = ?value => `def ?v = ?value`
declare width is integer = 3
defmacro holds ?x is variable in ?t is type-specifier => `?x is ?t`
print(holds width in string or 0 .. 9)  ; expect: true
defmacro lambda ( ?:parameter-list ) ?:body => `fun(?parameter-list) ?body`
print((lambda (a, optional: b = 2) a * b)(4)) ; expect: 8
defmacro invoke ?f is name ( ?:argument-list ) => `?f(?argument-list)`
print(invoke list(1, size: 2))          ; expect: [1, #size, 2]
defmacro define ?:method-head ?work is block => `def ?method-head ?work`
define triple(n is integer) n * 3
print(triple(2))                        ; expect: 6
defmacro accepts ?:keyword ?:prefix-operator ?:infix-operator ?:input-parameter-list => "accepted"
print(accepts size: - * (a, rest: b))   ; expect: accepted
