defmacro route
  go north => 1
  go south => 2
print(route go south)                   ; error: north
