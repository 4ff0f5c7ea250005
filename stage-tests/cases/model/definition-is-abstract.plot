import: compiler
definition()                            ; error: abstract
