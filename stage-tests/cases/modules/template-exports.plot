;; A template exports the caller's names and the functions that it extends, and none of the caller's private ones.
module: defmodule shop@
def stock = "private"
def price(x is string) 1
defmacro defitem ?item is name =>
  `do
     def stock = 5
     export: stock, later
     export: defclass ?item ()
     export: def price(x is ?item) stock`
defitem lamp
def later = "exported"

module: defmodule rival@
export: def stock = "rival's"

module: defmodule main@
  import: shop, rival
print(price(lamp()), " ", later, " ", stock) ; expect: 5 exported rival's
