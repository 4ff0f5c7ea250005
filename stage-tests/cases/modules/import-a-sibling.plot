;; An import in a defmodule looks for its module where the defmodule stands.
export: def base = 1

defmodule geometry
  export: sides

defmodule drawing
  import: geometry, user

module: @geometry
def sides = 4

module: @drawing@user@
print(sides + base)                     ; expect: 5
