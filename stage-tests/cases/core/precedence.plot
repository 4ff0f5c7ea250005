print(~ 1 & 3, " ", 1 | 2 & 2)          ; expect: 2 2
print(1 << 1 | 2, " ", 2 * 6 & 3, " ", 64 >> 2 >> 1) ; expect: 8 4 8
print(7 - 5 mod 3, " ", 12 / 2 * 3)     ; expect: 5 18
print(- 7 mod 3, " ", - 2 - 3)          ; expect: -1 -5
print(1 + 2 .. 2 * 3)                   ; expect: 3 .. 6
print(1 + 1 = 2, " ", 1 < 2 = true)     ; expect: true true
print(not 1 is string, " ", not false and false) ; expect: true false
print(true or false and false)          ; expect: true
print(- "abc".length, " ", [[1, 2]][0][1], " ", "abc".length is integer) ; expect: -3 2 true
def a := 0
def b := 0
a := b := false or 3
print(a, b)                             ; expect: 33
