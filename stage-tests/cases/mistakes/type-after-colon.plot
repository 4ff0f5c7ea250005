def double(n: integer) n * 2            ; error: write `n is TYPE`
