import: kit
print(discount@kit)                     ; error: discount
