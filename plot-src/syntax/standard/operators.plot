;; The operators that call a function, from the tightest to the loosest, and those that decide.

;; Whether an object has a type. An `or` after the type joins another type to it.
export: defoperator is
  precedence: 180
  infix-macro: ?:type-specifier => make-call(*expansion*.macro-name, [lhs, type-specifier], 0)

;; Checks that an object has a type. As an argument, it then selects methods as that type.
export: defoperator as
  precedence: 180
  infix-macro: ?:type-specifier => make-call(*expansion*.macro-name, [lhs, type-specifier], 0)

;; Inverts the bits of an integer.
export: defoperator ~
  precedence: 160
  prefix: (x)

;; The bits that both integers have.
export: defoperator &
  precedence: 150
  infix: (x, y)

;; The bits that either integer has.
export: defoperator |
  precedence: 150
  infix: (x, y)

;; Shifts an integer left, without overflow.
export: defoperator <<
  precedence: 140
  infix: (x, y)

;; Shifts an integer right, rounding down.
export: defoperator >>
  precedence: 140
  infix: (x, y)

;; Multiplies.
export: defoperator *
  precedence: 130
  infix: (x, y)

;; Divides; exactly, unless an operand is a float.
export: defoperator /
  precedence: 130
  infix: (x, y)

;; The remainder, which has the divisor's sign.
export: defoperator mod
  precedence: 130
  infix: (x, y)

;; Adds numbers, or joins two strings or two arrays.
export: defoperator +
  precedence: 120
  infix: (x, y)

;; Subtracts, or negates.
export: defoperator -
  precedence: 120
  infix: (x, y)
  prefix: (x)

;; Compares numbers by value, strings and collections by contents, and other objects as eq does. To assign, use :=.
export: defoperator =
  precedence: 110
  infix: (x, y)

;; The negation of =.
export: defoperator ~=
  precedence: 110
  infix: (x, y)

;; Whether the left operand comes first. A method for it gives a class >, <= and >= too.
export: defoperator <
  precedence: 110
  infix: (x, y)

;; Less than or equal.
export: defoperator <=
  precedence: 110
  infix: (x, y)

;; Greater than.
export: defoperator >
  precedence: 110
  infix: (x, y)

;; Greater than or equal.
export: defoperator >=
  precedence: 110
  infix: (x, y)

;; Whether both are the same object, or equal characters, or equal numbers of one class.
export: defoperator eq
  precedence: 110
  infix: (x, y)

;; The negation of eq.
export: defoperator ~eq
  precedence: 110
  infix: (x, y)

;; The integers from the left operand through the right one.
export: defoperator ..
  precedence: 100
  infix: (x, y)

;; True for false, and false for everything else.
export: defoperator not
  precedence: 50
  prefix: (x)

;; Evaluates the right operand only if the left is true.
export: defoperator and
  precedence: 40
  infix-macro: ?right => conditional(lhs, right, quotation(false))

;; Evaluates the right operand only if the left is false.
export: defoperator or
  precedence: 30
  infix-macro: ?right =>
    def left = fresh-name(#left)
    def inner = local-scope(*scope*)
    scopation(inner, conditional(variable-definition(inner, left, standard(#$anything), lhs), left, right))
