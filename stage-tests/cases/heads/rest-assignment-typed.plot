def cell(rest: place) := v is integer   ; error: rest
  place
