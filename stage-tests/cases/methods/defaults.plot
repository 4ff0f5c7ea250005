def kind(f) try f() on e is error e.class.name
def typed(optional: n is integer) n
def keyed(key: n is integer) n
print(typed(), " ", keyed(), " ", kind(fun() typed("x"))) ; expect: false false no-method-error
def calls := 0
def ticket(optional: n = (calls := calls + 1)) n
print(ticket(), ticket(9), ticket())    ; expect: 192
def mixed(a, optional: b = a * 2, key: c = a + b) [a, b, c]
print(mixed(1), mixed(1, 5), mixed(1, 5, c: 0)) ; expect: [1, 2, 3][1, 5, 6][1, 5, 0]
print(mixed(1, 5, #c, 7))               ; expect: [1, 5, 7]
def given(optional: flag = true) flag
print(given(false))                     ; expect: false
print(kind(fun() mixed()), " ", kind(fun() given(1, 2))) ; expect: no-method-error no-method-error
