def ages = {"ann": 31}                  ; error: `[key => value]`
