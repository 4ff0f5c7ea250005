;; `_` may stand for any number of variables that are not needed.
def third(_, _, x) x
print(third(1, 2, 3), for _ => _ in [#a => 1, #b => 2] collect 0) ; expect: 3[0, 0]
;; A counted loop whose variable is `_`.
def rounds := 0
for _ from 1 to 3
  rounds := rounds + 1
  if rounds > 10 then error("the loop does not end")
print(rounds)                           ; expect: 3
print(for _ from 0 below 2 collect 1, for _ from 3 above 0 collect 2, for _ from 6 to 1 by -3 collect 3) ; expect: [1, 1][2, 2, 2][3, 3]
def stride = 2
print(for _ from 1 to 4 by stride, _ in "abc", _ in 1 .. 9, _ = 0 then 1, _ from 0 collect #x) ; expect: [#x, #x]
defmacro thrice ?x => `for _ from 1 to 3, _ in "abcd" collect ?x`
print(thrice 7, for _ in "ab" collect for _ from 1 to 2 collect 0) ; expect: [7, 7, 7][[0, 0], [0, 0]]

;; In every kind of parameter list.
def kinds(_ is integer, _ is string, optional: _, _ = 4, rest: _) #fits
print(kinds(1, "a"), " ", kinds(1, "a", 2, 3, 4, 5), " ", (fun(_, x, _) x)(1, 2, 3)) ; expect: fits fits 2
def outer()
  def inner(_ is integer, _ is integer, x) x
  inner(1, 2, 3)
print(outer())                          ; expect: 3
defclass grid ()
def (_ is grid) + (_ is grid) #sum
def (_ is grid)[_, _ is integer] #cell
def (_ is grid)[_, _] := _ false
def (_ is grid).corner(_) #corner
print(grid() + grid(), grid()[1, 2], grid()[1, 2] := 3, grid().corner(0)) ; expect: sumcell3corner
defprimitive last-of(_ is integer, _ is integer, x is integer) is integer "x"
print(last-of(1, 2, 3))                 ; expect: 3

;; A class hands each of them on.
defclass pair
  left
  right
defclass tagged (_, _, label) is pair
  tag = label
defclass counted is tagged
  count
print(counted(1, 2, #t, 4))             ; expect: counted(left: 1, right: 2, tag: #t, count: 4)

def third-value()
  def _, _, x = values(1, 2, 3)
  x
print(third-value())                    ; expect: 3
