print("total: " + 1)                    ; error: write `string(a, b)`
