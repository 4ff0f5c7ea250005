defmacro defbox ?label is name => `def ?label(key: width = 1) width`
defbox box
print(box(width: 5))                    ; expect: 5
def paint(key: shade) shade
defmacro dark => `paint(shade: #dark)`
defmacro incrementer => `_ + 1`
print(dark, " ", map(incrementer, [1])) ; expect: dark [2]
;; this, i and collect follow the name of the macro that brings them in.
defmacro defladder ?label is name with ?reader is name =>
  `defclass ?label (n)
     height = n
     ?reader[this.height] = i * 2`
defladder ladder with rung
print(ladder(3).rung)                   ; expect: [0, 2, 4]
defmacro squares ?n => `for k from 1 to ?n collect k * k`
defmacro twice ?:body => `for k from 1 to 2 ?body`
print(squares 3, for c in "ab" twice collect c) ; expect: [1, 4, 9]['a', 'a', 'b', 'b']
