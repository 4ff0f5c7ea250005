print([1][1 .. -1], [][0 .. -1], [][1 .. -1]) ; expect: [][][]
def cut(s, r) try show(s[r]) on e is index-error "!"
def edges = [0 .. 2, 1 .. 1, 0 .. -1, -2 .. -1, -3 .. 0, 1 .. 0, 3 .. 2, 3 .. -1, 4 .. -1, 0 .. -4, 0 .. -5, 9 .. 8]
print(join(map(cut("abc", _), edges), " ")) ; expect: "abc" "b" "abc" "bc" "a" "" "" "" "" "" "" ""
defclass row ()
  cell[3] = i
for s in [[0, 1, 2], stack(0, 1, 2), row().cell] print(join(map(cut(s, _), edges), ""))
; expect: [0, 1, 2][1][0, 1, 2][1, 2][0][][][][][][][]
; expect: [0, 1, 2][1][0, 1, 2][1, 2][0][][][][][][][]
; expect: [0, 1, 2][1][0, 1, 2][1, 2][0][][][][][][][]

;; A slice that would have elements must lie inside.
def outside = [0 .. 3, 3 .. 3, 5 .. 6, -4 .. -1, -5 .. -4, 0 .. 1 << 70]
for s in ["abc", [0, 1, 2], stack(0, 1, 2), row().cell] write(join(map(cut(s, _), outside), ""))
print()                                 ; expect: !!!!!!!!!!!!!!!!!!!!!!!!
for s in ["", [], stack()] write(cut(s, 1 .. -1), cut(s, 0 .. -2), cut(s, 0 .. 0), cut(s, -1 .. -1))
print()                                 ; expect: """"!![][]!![][]!!
print([0, 1, 2][$integer-above(0)], [0, 1, 2][$integer-below(2)], [0][$integer-above(5)]) ; expect: [1, 2][0, 1][]
