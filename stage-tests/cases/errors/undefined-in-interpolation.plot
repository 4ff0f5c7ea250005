def total = 1
print(#"the sum is ?total,
and half of it is ?totl")               ; error: did you mean `total`
print(totl)
