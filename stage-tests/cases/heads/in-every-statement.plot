defprotocol vector
  - (v is vector), result: w is vector
  (a is vector) + (b is vector)
  (v is vector)[k is integer] := x
  norm(v is vector, result: n is number)
require (v is vector).tag := t
defclass single (n) is vector
  only := n
defun - (v is single) single(- v.only)
defun (a is single) + (b is single) single(a.only + b.only)
defun (v is single)[k is integer] := x
  v.only := x
defun norm(v is single) is number abs(v.only)
defun (v is single).tag := t
  print("tagged ", t)
def v = - single(5) + single(2)
print(norm(v))                          ; expect: 3
v[0] := 8
v.tag := v.only                         ; expect: tagged 8
