print(len([1, 2]))                      ; error: write `length`
