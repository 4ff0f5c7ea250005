def cell(rest: place) := fresh-value
  print(fresh-value)                    ; error: fresh-value
