defclass timeout is error
def attempt(f)
  try
    f()
  on e is timeout or key-error
    error("again: ", e.class.name)
  on e is error
    #general
  on e is index-error
    #never
;; The first clause that fits runs, and its own errors pass the others by.
print(attempt(fun() [][0]))             ; expect: general
print(try attempt(fun() signal(timeout("slow"))) on e is error e.message) ; expect: again: timeout
;; Cleanups run before the handler.
def failing()
  error("code ", 7, [#a])
cleanup: write("unwound ")
try failing() on e is error print(e.message, " ", e.class) ; expect: unwound code 7[#a] $error
def original = timeout("same")
print(try signal(original) on e is timeout e eq original) ; expect: true
