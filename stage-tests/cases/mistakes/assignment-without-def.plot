total = 0                               ; error: write `def total = value`
print(total)
