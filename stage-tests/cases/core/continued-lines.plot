def a =
  1
def b :=
  2
def items = [
  a,
    ;; Neither a comment nor a blank line counts.

  b
]
print(items)                            ; expect: [1, 2]
def total(x,
          y)
  x *
    10 +
    y
print(total(
  4, 2
))                                      ; expect: 42
