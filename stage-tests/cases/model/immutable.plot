import: compiler
conditional(1, 2, 3).consequent := 4    ; error: consequent
