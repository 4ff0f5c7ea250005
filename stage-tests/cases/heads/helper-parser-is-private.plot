print(parse-paren-typed-variable)       ; error: parse-paren-typed-variable
