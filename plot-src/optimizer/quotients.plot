;; Dividing integers makes a ratio, which is slow. These rewritings, for passes/simplify.plot, do without it where they can.

def divides?(t is term) calls-language?(t, #/) and length(t.operands) = 2

def divides-by-constant?(t is call)
  divides?(t) and t.operands[1] is constant and t.operands[1].datum is small-integer and t.operands[1].datum > 0

;; Most divisions of an integer by a constant are known to come out even.
def try-whole-quotient(t is call)
  with-temporaries([simplify(t.operands[0])], fun(held)
    def both = [sure-reference(held[0]), t.operands[1]]
    def even? = same-place(t, #=, [same-place(t, #mod, both), constant(0)])
    conditional-term(all-true([type-test-of(t, both[0], #$small-integer), even?]), same-place(t, #%floored, both),
                     call(t.callee, both, t._place)))

def rounds-quotient?(t is call)
  length(t.operands) = 1 and divides?(t.operands[0]) and any?(calls-language?(t, _), #[floor, truncate, integer])

;; floor(a / b) is floor(a, b) but for its second value, and so are the others if a is not negative.
;; A wary compilation keeps the call's shape, for the trusting one to find.
def try-integer-division(t is call)
  def quotient = t.operands[0]
  def word = t.callee.target.name
  if not (untouched?(t.callee.target) and untouched?(language-global(#floor)) and *compilation*.library-intact?)
    call(t.callee, [simplify-operands(quotient)], t._place)
  else
    with-temporaries(simplify-each(quotient.operands), fun(held)
      def both = map(sure-reference, held)
      def signs = [same-place(t, #>, [both[1], constant(0)])] +
        (if word eq #floor then [] else [same-place(t, #>=, [both[0], constant(0)])])
      conditional-term(all-true(map(type-test-of(t, _, #$integer), both) + signs),
                       same-place(t, if word eq #integer then #%floored else #%floor-of-quotient, both),
                       call(t.callee, [call(quotient.callee, both, quotient._place)], t._place)))
