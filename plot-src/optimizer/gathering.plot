;; A list that is gathered on a stack, as collect does. If no other code can reach the stack, it need not be copied at the end.

def finish-in-place(t is term)
  def all = t is scopation-term and t.inside is collation-term and t.inside.steps
  def v = all and all[0] is binding and calls-language?(all[0].bound-to, #%new-stack) and all[0].target
  def end = v and t.locals.has?(v) and all[-1]
  if calls-language?(end, #%list-of) and reads?(end.operands[0], v) and every?(only-pushes?(_, v), all[1 .. -2])
    scopation-term(t.locals, collation-term(all[0 .. -2] + [same-place(end, #%finish-list, end.operands)]))
  else t

def only-pushes?(t is term, v)
  if t is procedure then not mentions-local?(t, v)
  elseif calls-language?(t, #%push) and reads?(t.operands[0], v) then only-pushes?(t.operands[1], v)
  else not reads?(t, v) and every?(only-pushes?(_, v), subterms(t))
