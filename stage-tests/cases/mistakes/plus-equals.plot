def total := 0
total += 1                              ; error: `x := x + 1`
