;; The terms for loops. Only the optimizer makes them, from local functions that call themselves last.

;; Gives the locals their first values and runs the inside, which may jump back with new ones. The target stands for the loop.
export: defclass loop is term
  target is local
  locals is list
  operands is list
  inside is term
  _place is integer

defparts loop(local: target, locals: locals, terms: operands, term: inside, _place)

;; It is the last thing that the inside of its loop does.
export: defclass jump is term
  target is local
  operands is list
  _place is integer

defparts jump(target, terms: operands, _place)
