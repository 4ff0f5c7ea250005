module: defmodule north@
export: def pole = "north"
module: defmodule south@
export: def pole = "south"
module: defmodule globe@
  import: north
  import: south
print(pole)                             ; error: pole
