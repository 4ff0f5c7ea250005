def previous(n) n-1                     ; error: write `n - 1`
