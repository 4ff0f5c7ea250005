;; What a test proves of an assignable local ends at its next assignment, wherever that is.
def in-the-test()
  def x := 1
  if x < 10 and (x := 1 << 64) then x + 1
def in-a-loop()
  def x := 1
  if x < 10 then for i from 0 below 3 collect x := x * 4000000000
def in-a-closure()
  def x := 1
  def change() x := "text"
  if x is integer then change() and change() and x
def in-a-cleanup()
  def x := [1]
  if x
    do x[0]
    cleanup: x := false
  x

print(in-the-test(), " ", in-a-loop(), " ", in-a-closure(), " ", in-a-cleanup())

; expect: 18446744073709551617 [4000000000, 16000000000000000000, 64000000000000000000000000000] text false
