;; Calls with an argument written `x as T`. Where all the function's methods are known, the likeliest is chosen here.

;; A call that runs one method, whatever the classes of its arguments.
defclass method-call is call
  chosen is procedure

defparts method-call(term: callee, terms: operands, _place, chosen)

def viewed?(t is term) calls-language?(t, #%view)

;; A test for that method and a direct call of it, with the general call as the alternative; or false.
def simplify-viewing(t is call)
  def g = t.operands[0] is global-reference and t.operands[0].target
  def given = drop(1, t.operands)
  def views = for each in given collect viewed?(each) and alternatives-named(each.operands[1])
  def chosen = g and g._kind eq #function and frozen?(g) and every?(fun(each) each, map(view-known?, given, views)) and
    first-viewed(facts-about(g).installations, views)
  chosen and with-temporaries(map(viewed-operand, given), fun(held)
    def again = for each in given, v in held
      collect if viewed?(each) then same-place(each, #%view, [sure-reference(v), each.operands[1]]) else sure-reference(v)
    def tests = for v in held, wanted in chosen.type-terms, view in views
      collect if view then constant(true) else same-place(t, #is, [sure-reference(v), wanted])
    conditional-term(reduce(fun(so-far, test) conditional-term(so-far, test, constant(false)), constant(true), tests),
                     method-call(t.operands[0], map(sure-reference, held), t._place, chosen.method-code),
                     call(t.callee, [t.operands[0]] + again, t._place)))

def view-known?(operand is term, view) view or not viewed?(operand)

def viewed-operand(t is term) if viewed?(t) then inline-check(t, #%check) else simplify(t)

;; The installation of the method that beats all others which the views leave, or false.
def first-viewed(all, views)
  def count = length(views)
  def methods = for i => each in all collect known-method-of(each, i)
  def fits?(m, i) not views[i] or every?(surely-within?(_, wanted-at(m, i)), views[i])
  def decided?(m) m.only-required? and routable?(m) and (protocols-fixed?() or not any?(protocol?, flatten(m.wants)))
  def left = every?(decided?, methods) and filter(fun(m) length(m.wants) = count and every?(fits?(m, _), 0 .. count - 1), methods)
  def winner = left and find-first(fun(m) every?(fun(other) other eq m or outranks?(m, other, count), left), left)
  winner and winner.implementation is procedure and all[position(winner, methods)]
