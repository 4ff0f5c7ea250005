def cell(optional: a, rest: place) := v ; error: optional
  place
