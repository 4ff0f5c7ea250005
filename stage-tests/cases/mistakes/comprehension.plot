print([x * 2 for x in [1, 2]])          ; error: `for x in items collect x * 2`
