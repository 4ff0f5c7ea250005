;; Lists that are written out in a call. These rewritings, for passes/simplify.plot, make fewer of them.

;; As in [x, others...], where the elements need not pass through a call of list.
def spreads-into-list?(t is call)
  calls-language?(t, #%spread) and length(t.operands) = 2 and calls-language?(t.operands[1], #%list) and
    (refers-to?(t.operands[0], #%list) or refers-to?(t.operands[0], #list) and untouched?(t.operands[0].target))

def *most-tests* = 16

def short-literal?(t is term, allowed?)
  calls-language?(t, #%list) and length(t.operands) <= *most-tests* and
    every?(fun(each) each is constant and allowed?(each.datum), t.operands)

;; As in member?(x, [#red, #green]), or the same with the language's own has?.
def searches-literal?(t is call)
  length(t.operands) = 2 and
    if calls-language?(t, #has?) then short-literal?(t.operands[0], fun(x) x is simple-name)
    else calls-language?(t, #member?) and short-literal?(t.operands[1], fun(x) x is literal or simple-name) and
           every?(fun(n) untouched?(language-global(n)), #[member?, position, =])

def search-by-tests(t is call)
  def by-identity? = calls-language?(t, #has?)
  def [sought, candidates] = if by-identity? then reverse(t.operands) else t.operands
  with-temporaries([simplify(sought)], fun(held)
    def test(candidate) same-place(t, if by-identity? then #%identical? else #=, [candidate, sure-reference(held[0])])
    reduce(fun(others, each) conditional-term(test(each), constant(true), others), constant(false), reverse(candidates.operands)))
