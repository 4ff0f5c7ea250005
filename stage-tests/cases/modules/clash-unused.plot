module: defmodule north@
export: def pole = "north"
export: def bear = "bear"
module: defmodule south@
export: def pole = "south"
module: defmodule relay@
  import: north(bear)
  export: bear
;; A clash matters only if the name is used, and one definition reached twice is none.
module: defmodule globe@
  import: north
  import: south
  import: relay
print(bear, " ", pole@south)            ; expect: bear south
