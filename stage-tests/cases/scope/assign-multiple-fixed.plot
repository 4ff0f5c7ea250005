def low, high = values(1, 2)
high := 3                               ; error: high
