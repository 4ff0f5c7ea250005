;; A fault in the library is placed at the program's call of it, also after it has called back.
defclass tag (n)
  number = n
def string(t is tag) if t.number < 2 then join([t.number], "") else 2
def tags = [tag(1), tag(2)]
print(tags)                                         ; error: not of type string
