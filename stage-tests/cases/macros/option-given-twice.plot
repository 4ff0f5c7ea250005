defmacro frame [ wide | tall ]* end => 0
print(frame wide tall wide end)         ; error: wide
