;; Two calls with the same methods to choose from can meet different classes, so they cannot share a table.
defclass c1
def tag(x is c1) 1
defclass c2
def tag(x is c2) 2
defclass c3
def tag(x is c3) 3
defclass c4
def tag(x is c4) 4
defclass c5
def tag(x is c5) 5
defclass c6
def tag(x is c6) 6
defclass c7
def tag(x is c7) 7
defclass c8
def tag(x is c8) 8
defclass c9
def tag(x is c9) 9
def tag(x) 0
defclass left is c1
defclass right is c1
defclass other
for x in [left(), c2(), c3(), c4(), c5(), c6(), c7(), c8(), c9(), other()] write(tag(x))
print()
for x in [right(), c2(), c3(), c4(), c5(), c6(), c7(), c8(), c9(), other()] write(tag(x))
print()
; expect: 1234567890
; expect: 1234567890
