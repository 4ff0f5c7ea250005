var count = 0                           ; error: `def x := 1`
