defmacro send ?what ^^ to ?whom => `string(?what, ">", ?whom)`
def sent = send "a"
  to "b"
print(sent, " ", send "c" to "d")       ; expect: a>b c>d
defmacro when ?test ?yes is body [ ^= otherwise ?no is body ] =>
  if no then `if ?test then ?yes else ?no` else `if ?test then ?yes`
def choose(a, b)
  when a
    when b
      #both
  otherwise
    #neither
print(choose(true, true), " ", choose(true, false), " ", choose(false, true)) ; expect: both false neither
defmacro tally { ~^ ?:literal }* => length(literal)
def counted()
  def n = tally 7 8
  9
  n
print(counted())                        ; expect: 2
