def kind(f) try f() on e is error e.class.name
def peek() later
print(kind(peek))                       ; expect: uninitialized-error
print(kind(fun() not-yet(1)))           ; expect: uninitialized-error
def later = 5
def not-yet(x) x
print(peek(), not-yet(1))               ; expect: 51
if false then def skipped = 1
print(kind(fun() skipped))              ; expect: uninitialized-error
print(kind(fun() block def n is integer = "text")) ; expect: type-error
