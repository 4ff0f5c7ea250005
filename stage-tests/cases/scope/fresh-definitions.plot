;; Each execution of a definition makes a new one, which closures keep alive.
def accounts = for k from 1 to 2
  def total := k * 100
  collect [fun() total, fun(n) total := total + n]
accounts[0][1](5)
print(accounts[0][0](), " ", accounts[1][0]()) ; expect: 105 200
def kind(f) try f() on e is error e.class.name
def rounds = for k from 1 to 2
  if k = 1 then def only-first = #set
  collect kind(fun() only-first)
print(rounds)                           ; expect: [#set, #uninitialized-error]
