print(1 is anything, " ", false is anything, " ", 1 is something) ; expect: true true false
print(127 is 8 bits, " ", -128 is 8 bits, " ", -129 is 8 bits) ; expect: true true false
print(2 is integer-above(2), " ", 3 is integer-above(1 + 1), " ", 0 is integer-below(0)) ; expect: false true false
print(9 is 0 .. 9, " ", 9.0 is 0 .. 9)  ; expect: true false
print("s" is (integer or false) or string, " ", 1 is $integer) ; expect: true true
print((1 is string) or "second test")   ; expect: second test
print(true is boolean, " ", true is true, " ", true is false) ; expect: true true false
def $digit = 0 .. 9
def limit = 5
def sort-of(x is digit) #digit
def sort-of(x is integer-above(limit * 2)) #large
def sort-of(x) #other
print(map(sort-of, [3, 10, 11]))        ; expect: [#digit, #other, #large]
