;; `this.size` as a length names the slot, even where a parameter has that name too.
defclass buffer(size is integer)
  size is integer = size
  cell[this.size] := sequence(0)
print(buffer(3).cell)                   ; expect: [0, 0, 0]
defclass short
  count is integer
  item[this.count] is integer
print(short(2, [7, 8, 9]))              ; expect: short(count: 2, item: [7, 8])

;; The slot counts, not the parameter, also within an expression and when it is inherited.
defclass doubled (size)
  size = size * 2
  mark[this.size + size] = i
defclass longer is short
  extra[this.count] = i * 10
print(doubled(1).mark, longer(2, [1, 2]).extra) ; expect: [0, 1, 2][0, 10]

;; The slot may be declared later. Its initial value is still evaluated once.
def evaluations := 0
defclass backward (n)
  front[this.extent] = i
  back[this.extent] := sequence(#z)
  extent = n + (evaluations := evaluations + 1)
print(backward(1))                      ; expect: backward(front: [0, 1], back: [#z, #z], extent: 2)

def local-table(m, n)
  defclass table
    rows is integer
    columns is integer
    entry[this.rows * this.columns] = i
  table(m, n).entry
print(local-table(2, 2))                ; expect: [0, 1, 2, 3]
