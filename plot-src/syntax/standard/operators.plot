;; The operators that call a function, from the tightest to the loosest, and those that decide.

export: defoperator is
  precedence: 180
  infix-macro: ?:type-specifier => invocation(*expansion*.macro-name, lhs, type-specifier)

export: defoperator as
  precedence: 180
  infix-macro: ?:type-specifier => invocation(*expansion*.macro-name, lhs, type-specifier)

export: defoperator ~
  precedence: 160
  prefix: (x)

export: defoperator &
  precedence: 150
  infix: (x, y)

export: defoperator |
  precedence: 150
  infix: (x, y)

export: defoperator <<
  precedence: 140
  infix: (x, y)

export: defoperator >>
  precedence: 140
  infix: (x, y)

export: defoperator *
  precedence: 130
  infix: (x, y)

export: defoperator /
  precedence: 130
  infix: (x, y)

export: defoperator mod
  precedence: 130
  infix: (x, y)

export: defoperator +
  precedence: 120
  infix: (x, y)

export: defoperator -
  precedence: 120
  infix: (x, y)
  prefix: (x)

export: defoperator =
  precedence: 110
  infix: (x, y)

export: defoperator ~=
  precedence: 110
  infix: (x, y)

export: defoperator <
  precedence: 110
  infix: (x, y)

export: defoperator <=
  precedence: 110
  infix: (x, y)

export: defoperator >
  precedence: 110
  infix: (x, y)

export: defoperator >=
  precedence: 110
  infix: (x, y)

export: defoperator eq
  precedence: 110
  infix: (x, y)

export: defoperator ~eq
  precedence: 110
  infix: (x, y)

export: defoperator ..
  precedence: 100
  infix: (x, y)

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
