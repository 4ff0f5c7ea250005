defmacro defbase ?label is name =>
  `defclass ?label (secret)
     kept = secret`
defbase base
def secret = "global"
defclass kid is base
  mine = secret
print(kid("argument").mine)             ; expect: global
;; A parameter that a subclass inherits keeps the type it had where the superclass was written.
defclass unit ()
defclass holder
  item is unit
def u = unit()
def f()
  defclass unit ()
  defclass labelled is holder
    label
  labelled(u, "x").label
print(f())                              ; expect: x

;; A subclass in the same template sees the parameter, and its caller's expression does not.
defmacro deffamily ?parent is name ?child is name ?given =>
  `do
     defclass ?parent (secret)
     defclass ?child is ?parent
       ?=both = [secret, ?given]`
deffamily elder younger secret
print(younger(1).both)                  ; expect: [1, "global"]

;; Nor does the parameter of a caller's class capture a template's name.
defclass open-base (secret)
defmacro peek-under ?parent is name =>
  `block
     defclass helper is ?parent
       found = secret
     helper(2).found`
defmacro peek-under-open-base =>
  `block
     defclass helper is open-base
       found = secret
     helper(2).found`
print(peek-under open-base, " ", peek-under-open-base) ; expect: global 2

;; Unions, computed types and defaults keep their meaning too, also from a local superclass.
def floor-level = 0
defclass measured (amount is integer-above(floor-level) or unit, optional: scale = floor-level)
  sum = [amount is unit, scale]
def g(floor-level)
  defclass unit ()
  defclass heavy is measured
  [heavy(u).sum, heavy(1).sum, try heavy(unit()) on e is no-method-error #refused]
print(g(10))                            ; expect: [[true, 0], [false, 0], #refused]
def h()
  defclass token ()
  defclass purse
    coin is token
  def first-token = token()
  block
    defclass token ()
    defclass wallet is purse
    [wallet(first-token).coin eq first-token, try wallet(token()) on e is no-method-error #refused]
print(h())                              ; expect: [true, #refused]
