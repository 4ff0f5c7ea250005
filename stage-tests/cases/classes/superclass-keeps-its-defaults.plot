;; A superclass gets the arguments that the subclass received, not the subclass's defaults.
defclass base (a, optional: b = #base)
  pair = [a, b]
defclass derived (a, optional: b = #derived, c) is base
  own = b
print(derived(1).pair, derived(1).own, derived(1, 2, 3).pair) ; expect: [1, #base]derived[1, 2]
defclass keyed (key: size = 1)
  size = size
defclass more-keyed (key: size = 2, color) is keyed
print(more-keyed(color: 0).size, more-keyed(size: 5).size) ; expect: 15
