def cell(a, key: b) := v                ; error: key
  v
