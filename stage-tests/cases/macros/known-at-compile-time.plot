def seen = stack()
push(seen, #run-time)
defmacro ticket =>
  push(seen, #compile-time)
  length(seen)
;; The fixed value is made once for the macros and again for the program.
print(ticket, ticket, bottom-up(seen))  ; expect: 12[#run-time]
defprotocol precious
defclass gem
add-protocol($gem, $precious)
;; The methods need only be defined before the macro is used.
defmacro appraisal => worth(gem())
def worth(x) "little"
def worth(x is precious) "much"
print(appraisal)                        ; expect: much
def worth(x is gem) "more"
print(appraisal)                        ; expect: more
