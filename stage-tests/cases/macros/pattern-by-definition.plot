import: plot(abs => magnitude)
defmacro which
  ?=abs => "the library's"
  ?:name => "another"
print(which abs)                        ; expect: the library's
print(which magnitude)                  ; expect: the library's
print(which min)                        ; expect: another
def hidden(abs) which abs
print(hidden(1))                        ; expect: another
