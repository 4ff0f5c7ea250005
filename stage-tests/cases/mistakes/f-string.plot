def n = 1
print(f"n is {n}")                      ; error: `#"n is ?n"`
