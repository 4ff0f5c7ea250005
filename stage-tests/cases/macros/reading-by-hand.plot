import: compiler
defmacro list-of =>
  def items = stack(parse-expression(tokens, indentation, true))
  while match?(#also, tokens)
    push(items, parse-expression(tokens, indentation, true))
  match!(#end, tokens)
  invocation(#list, items...)
print(list-of 1 + 1 also "two" end)     ; expect: [2, "two"]
defoperator named
  precedence: 20
  infix-macro: => invocation(#list, quotation(parse-name(tokens, indentation, true)), lhs)
print(1 + 2 named three)                ; expect: [#three, 3]
