module: defmodule hiking@
export: def walk = 1
module: defmodule main@
  import: hiking, compiler
print(walk)                             ; error: imported from @hiking@ and @compiler@
