;; No name of a class gives a C# field that a temporary hides.
defclass %1
  x
print(%1(2).x)                          ; expect: 2
