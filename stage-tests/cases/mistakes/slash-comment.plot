print(1) // one                         ; error: a comment starts with
