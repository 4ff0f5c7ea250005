print("never printed")
on e is error print(e)                  ; error: on
