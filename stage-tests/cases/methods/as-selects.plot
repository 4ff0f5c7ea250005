def kind(f) try f() on e is error e.class.name
defprotocol left-handed
defprotocol right-handed
defclass both-handed is left-handed, right-handed
def hand(x is left-handed) #left
def hand(x is right-handed) #right
def who = both-handed()
print(kind(fun() hand(who)))            ; expect: ambiguous-method-error
print(hand(who as left-handed), " ", hand(who as right-handed)) ; expect: left right
print(kind(fun() hand(5 as left-handed))) ; expect: type-error
def chain(x) list(#anything, x.class)
def chain(x is number) [#number] + chain(x as anything)
def chain(x is integer) [#integer] + chain(x as number)
print(chain(1))                         ; expect: [#integer, #number, #anything, $integer]
print(3 as number)                      ; expect: 3
