;; The stack on which collect gathers becomes the list, unless a closure could still add to it.
def later := false
def kept = for word in ["a", "b"]
  later := fun() collect "late"
  collect word
later()
print(kept)                             ; expect: ["a", "b"]

for count in [0, 3, 4, 5]
  def made = for i from 0 below count collect #"?i"
  write(made is list, " ", length(made + made), " ", try made[count] on e is index-error "end", ";")
print()                                 ; expect: true 0 end;true 6 end;true 8 end;true 10 end;
