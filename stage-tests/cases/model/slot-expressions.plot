import: compiler
defclass rack ()
  label := "old"
  peg[2] := [1, 2]
def r = rack()
def reading = slot-reference(#r, #label)
print(reading.object, " ", reading.slot-name, " ", reading.subscript) ; expect: r label false
print(eval(reading), eval(slot-reference(#r, #peg, 1))) ; expect: old2
def writing = slot-assignment(#r, #peg, 9, 0)
print(writing.rhs, writing.subscript)   ; expect: 90
eval(writing)
eval(slot-assignment(#r, #label, "new"))
print(r.label, r.peg)                   ; expect: new[9, 2]
