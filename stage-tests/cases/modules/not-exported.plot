import: kit
print(taxed(1))                         ; error: taxed
