def kind(f) try f() on e is error e.class.name
defclass buffer (n)
  cell[n * 2] is integer
defclass labelled (n, text) is buffer
  size = text.length
  letter is character[this.size] := text
  trailer := #end
def small = labelled(0, "a")
def big = labelled(2, "xyz")
print(small.cell, small.letter, big.letter) ; expect: []['a']['x', 'y', 'z']
big.cell(3) := 7
letter(big, 2) := '!'
print(big.cell(3), big.letter(2), big.trailer, small.trailer) ; expect: 7!endend
print(kind(fun() big.cell(0)))          ; expect: uninitialized-error
print(kind(fun() big.cell(4) := 0), " ", kind(fun() big.cell(-1) := 0)) ; expect: index-error index-error
print(kind(fun() big.cell := [1, 2, 3, 4]), " ", kind(fun() big.cell("0"))) ; expect: no-method-error no-method-error
print(big.letter is array, " ", big.letter[-1]) ; expect: true !
