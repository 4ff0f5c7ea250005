defclass box
  items
def contents(b)
  def items = b.items                   ; error: hides the function
  items
print(contents(box(1)))
