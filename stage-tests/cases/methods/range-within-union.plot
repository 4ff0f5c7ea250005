defmacro the-type ?:type-specifier => type-specifier
print(subtype?(the-type 0 .. 7, the-type 0 .. 4 or 3 .. 7)) ; expect: true
print(subtype?(the-type 0 .. 7, the-type 6 .. 7 or string or 0 .. 2 or 3 .. 5)) ; expect: true
print(subtype?(the-type 0 .. 7, the-type 0 .. 2 or 4 .. 7), subtype?(the-type 0 .. 7, the-type 1 .. 4 or 5 .. 9)) ; expect: falsefalse
print(subtype?(the-type integer-above(0), the-type 1 .. 9 or integer-above(9))) ; expect: true
print(subtype?(the-type integer-below(5), the-type 0 .. 9 or integer-below(0))) ; expect: true
print(subtype?($integer, the-type integer-below(0) or integer-above(-1))) ; expect: true
print(subtype?($integer, the-type integer-below(0) or integer-above(0))) ; expect: false
print(subtype?(the-type 1 .. 0, the-type 5 .. 6), subtype?(the-type 1 .. 0, $something)) ; expect: truetrue
def size(n is 2 .. 5) #narrow
def size(n is 0 .. 3 or 4 .. 9) #wide
print(size(3), " ", size(9), " ", size(3 as 0 .. 5)) ; expect: narrow wide wide
