def kind(f) try f() on e is error e.class.name
print(ratio(6, -4), " ", ratio(6, 3), " ", ratio(0, 5)) ; expect: -3/2 2 0
print(ratio(6, 4).numerator, " ", ratio(6, 4).denominator) ; expect: 3 2
print($ratio.superclass, " ", subtype?($integer, $rational), " ", subtype?($rational, $number)) ; expect: $rational true true
print(map(name, $ratio.slots))          ; expect: [#numerator, #denominator]
print(6 / 4 eq ratio(3, 2), " ", kind(fun() ratio(1, 0))) ; expect: true arithmetic-error
