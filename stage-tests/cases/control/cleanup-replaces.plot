def exit-over-error()
  block exit: leave
    do
      error("lost")
    cleanup: leave(#exit)
print(exit-over-error())                ; expect: exit
def error-over-exit()
  block exit: leave
    do
      leave(#lost)
    cleanup: error("error")
print(try error-over-exit() on e is error e.message) ; expect: error
