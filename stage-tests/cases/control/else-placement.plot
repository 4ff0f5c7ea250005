def inner(a, b)
  if a then if b then 1 else 2
print(inner(true, false), " ", inner(false, false)) ; expect: 2 false
def hanging(a)
  def answer = if a then "yes"
               else "no"
  answer
print(hanging(true), " ", hanging(false)) ; expect: yes no
def between(a)
  if a
      1
    else
      2
print(between(true), between(false))    ; expect: 12
def without-then(a) if a "short" elseif true "long"
print(without-then(false))              ; expect: long
