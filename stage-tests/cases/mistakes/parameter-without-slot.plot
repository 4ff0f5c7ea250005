defclass point(x, y)
print(point(1, 2).x)                    ; error: give the class a slot
