def double(int n) n * 2                 ; error: write `n is TYPE`
