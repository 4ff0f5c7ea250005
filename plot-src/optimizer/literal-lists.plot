;; Lists that are written out in a call. These rewritings, for passes/simplify.plot, make fewer of them.

;; As in [x, others...], where the elements need not pass through a call of list.
def spreads-into-list?(t is call)
  calls-language?(t, #%spread) and length(t.operands) = 2 and calls-language?(t.operands[1], #%list) and
    (refers-to?(t.operands[0], #%list) or refers-to?(t.operands[0], #list) and untouched?(t.operands[0].target))

def *most-tests* = 16

def short-literal?(t is term)
  calls-language?(t, #%list) and length(t.operands) <= *most-tests* and
    every?(fun(each) each is constant and each.datum is literal or simple-name, t.operands)

;; As in member?(x, [#red, #green]).
def searches-literal?(t is call)
  calls-language?(t, #member?) and length(t.operands) = 2 and short-literal?(t.operands[1]) and
    every?(fun(n) untouched?(language-global(n)), #[member?, position, =])

def search-by-tests(t is call)
  def [sought, candidates] = t.operands
  with-temporaries([simplify(sought)], fun(held)
    def or-equal(others, each) conditional-term(same-place(t, #=, [each, sure-reference(held[0])]), constant(true), others)
    reduce(or-equal, constant(false), reverse(candidates.operands)))
