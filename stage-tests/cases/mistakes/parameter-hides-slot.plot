defclass box
  size
def larger?(b, size) b.size > size     ; error: hides the function
print(larger?(box(1), 18))
