print("never printed")
else print(2)                           ; error: else
