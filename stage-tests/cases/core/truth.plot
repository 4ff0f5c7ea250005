;; Only false is false, and a statement with nothing to return returns it.
print(map(fun(x) if x then #yes else #no, [0, "", [], #false, false])) ; expect: [#yes, #yes, #yes, #yes, #no]
print(not 0, " ", 0 or error("not reached"), " ", 1 and false) ; expect: false 0 false
print(if false then 1)                  ; expect: false
print(while false 1)                    ; expect: false
print(for x in "ab" x)                  ; expect: false
