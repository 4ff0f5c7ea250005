;; Key arguments without a list. A method with key parameters only looks up their values, and calls a procedure that has an
;; optional parameter for each. A call whose keywords are constant goes straight to that procedure.

;; Sources has, for each parameter of the procedure, the position of its argument in the call, or false.
export: defclass keyed-entry
  code-term is procedure
  sources is list

export: def arranged(e is keyed-entry, arguments, make-missing)
  for i in e.sources collect if i then arguments[i] else make-missing()

;; That procedure, if an installation's method has one that needs nothing else from the list; otherwise false.
def keyed-code-in(t is installation)
  def p = t.shape[2] is list and t.method-code
  p and usage-of(p.locals[-1]).reads = length(t.shape[2]) and p.inside.callee

;; The way into a method for a call with so many positional arguments, and then these keywords.
def entry-for-keywords(m is known-method, count, given is list)
  def p = m.implementation is procedure and m.implementation.keyed-code
  def of-key(word) position(word, given) and count + 2 * position(word, given) + 1
  if p then keyed-entry(p, (for i from 0 below length(m.wants) collect i < count and i) + map(of-key, m.more-parameters))
  else m.implementation
