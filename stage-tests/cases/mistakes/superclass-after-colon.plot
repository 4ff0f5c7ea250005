defclass shape
defclass disc : shape                   ; error: a superclass follows `is`
  radius
