def total = 1
print(totl)                             ; error: did you mean `total`
