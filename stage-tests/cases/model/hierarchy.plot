import: compiler
def below(parent, classes) every?(fun(c) c.superclass eq parent, classes)
print(below($compound-expression, [$invocation, $conditional, $assignment, $slot-expression,
                                   $exitation, $sanitation, $definition, $functation])) ; expect: true
print(below($invocation, [$spread-invocation])) ; expect: true
print(below($slot-expression, [$slot-reference, $slot-assignment])) ; expect: true
print(below($collation, [$collation-first, $scopation])) ; expect: true
print(below($definition, [$constant-definition, $variable-definition,
                          $multiple-definition, $method-definition])) ; expect: true
print($assignable-definition.superclass) ; expect: $variable-definition
print($assignable-multiple-definition.superclass) ; expect: $multiple-definition
print(subtype?($compound-expression, $source-locator), " ", subtype?($literal, $expression)) ; expect: true true
print(collation(1) is source-locator, " ", quotation(1) is source-locator) ; expect: false false
print(@user@ is scope, " ", local-scope(@user@) is scope) ; expect: true true
