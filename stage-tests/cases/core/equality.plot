defclass token
  id
def t = token(1)
print(2 = 2.0, " ", 1/2 = 0.5, " ", 1/10 = 0.1) ; expect: true true false
print(9007199254740993 = 9007199254740992.0) ; expect: false
print("ab" = "a" + "b", " ", [1, [2]] = [1, [2.0]], " ", [1] ~= [1, 2]) ; expect: true true true
print(t = t, " ", t = token(1), " ", 1 = "1") ; expect: true false false
print('a' eq 'a', " ", 1/2 eq 2/4, " ", 2.5 eq 2.5, " ", expt(9, 40) eq expt(9, 40)) ; expect: true true true true
print(2 eq 2.0, " ", list(1) ~eq list(1)) ; expect: false true
