;; Of two sealed methods that both apply, the earlier wins.
def early(x is parent) : sealed 1
def early(x is child) : sealed 2
defclass parent
defclass child is parent
def keyed(x is 0 .. 9, key: k) : sealed 1
def keyed(x is 0 .. 9, a is simple-name, b) : sealed 2
def wide(x is integer, key: k) : sealed 1
def wide(x is number, a, b) : sealed 2
print(early(child()), keyed(1, k: 2), wide(1, k: 2)) ; expect: 111
