;; Comparing and hashing ranges, and a program's own arrays. Lists and stacks have quicker methods in early/arrays.plot.

def (a is array) = (b is array)
  def same := length(a) = length(b)
  for x in a, y in b, while same same := x = y
  same and true

def hash(a is array) fold(mix-hash, length(a), a)

def (a is range) = (b is range) a._low = b._low and a._high = b._high
def hash(r is range) hash([r._low, r._high])
