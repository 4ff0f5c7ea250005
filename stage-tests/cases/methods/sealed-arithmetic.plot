def (a is 0 .. 9) + (b is 0 .. 9) 0     ; error: sealed
