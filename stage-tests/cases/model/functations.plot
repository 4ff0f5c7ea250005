import: compiler
def maker(label, parameters, work)
  def parsed = parse-parameter-list(token-stream(parameters), 0, true)
  functation(label, local-scope(@user@), parsed, work)
def adder = maker(#add, "a, b", invocation(#\+, #a, #b))
print(adder.name, " ", adder.body.function, " ", adder.parameter-list is parameter-list) ; expect: add + true
print(eval(adder)(1, 2))                ; expect: 3
def s = local-scope(@user@)
def general = method-definition(s, #tell, maker(#tell, "x", "thing"))
def special = method-definition(s, #tell, maker(#tell, "x is integer", "integer"))
print(general.name, " ", general.method.body, " ", lookup(s, #tell) is method-definition) ; expect: tell thing false
def both = invocation(#list, invocation(#tell, 1), invocation(#tell, 'c'))
print(eval(scopation(s, general, special, both))) ; expect: ["integer", "thing"]
