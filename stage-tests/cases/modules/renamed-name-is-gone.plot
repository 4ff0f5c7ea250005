import: kit(receipt => bill)
print(receipt)                          ; error: receipt
