;; Integers whose bounds are inferred still overflow into big ones.
def doubling(n, times)
  def x := n
  for i from 0 below times x := x + x
  x
def near-a-counter(x) (x + 1) * 8
def signs(a, b) [a mod b, floor(a, 7), a >> 2, a & b, a | b, abs(a), - a, min(a, b), max(a, b, 3)]
def tested(x) if x < 100 then x * x else x + 1

print(doubling(3, 70))
print(near-a-counter(1152921504606846976))
print(signs(-9223372036854775808, -3))
print(tested(-4000000000), " ", tested(9223372036854775807))
print(for i from 9223372036854775806 to 9223372036854775807 collect i + 1)
print(for i in 9223372036854775807 .. 9223372036854775808 collect i)
print((1 << 70) >> (1 << 40), " ", -5 >> (1 << 40), " ", 0 << (1 << 40))

; expect: 3541774862152233910272
; expect: 9223372036854775816
; expect: [-2, -1317624576693539402, -2305843009213693952, -9223372036854775808, -3, 9223372036854775808, 9223372036854775808, -9223372036854775808, 3]
; expect: 16000000000000000000 9223372036854775808
; expect: [9223372036854775807, 9223372036854775808]
; expect: [9223372036854775807, 9223372036854775808]
; expect: 0 -1 0
