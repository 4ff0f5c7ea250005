print(length([1, 2])                    ; error: add the missing `)`
print(2)
