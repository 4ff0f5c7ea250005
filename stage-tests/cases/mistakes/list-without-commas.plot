print([1 2 3])                          ; error: put a comma between
