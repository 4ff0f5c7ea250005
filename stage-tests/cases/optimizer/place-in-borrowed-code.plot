;; A fault in a library method that is compiled with the program is placed at the program's call of it.
def size(x) length(string(x))
def shorter?(a is integer, b is integer) size(a) < size(b)
def arranged(xs) sort(xs, shorter?)                 ; error: no method of shorter?
print(arranged([20, 1, "three", 4]))
