;; A spread into a list makes a fresh one, whose elements are those of its sequences.
def numbers = for i from 1 to 3 collect i
def copy = [numbers...]
copy[0] := 2.5
print(numbers, copy, copy[0] + 1)       ; expect: [1, 2, 3][2.5, 2, 3]3.5
print([0, "ab"..., (1 .. 2)..., stack(#x)..., [#k => 1/2]..., []...]) ; expect: [0, 'a', 'b', 1, 2, #x, 1/2]
print(max(numbers..., 3.5) + 1, " ", min(copy...) + 1, " ", pop(stack(numbers..., 0.5)) + 1) ; expect: 4.5 3 1.5
print(try [1, 2...] on e is no-method-error "no sequence") ; expect: no sequence

;; A program's method of string may return anything.
defclass secret
def string(s is secret) 7

def text-of(parts) string(parts...)
print(text-of(['a', 1]) + "!", " ", text-of([secret()]) + 1) ; expect: a1! 8
