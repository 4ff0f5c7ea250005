;; Rewrites calls of the language's functions as simpler terms, from which inference learns more.

;; Evaluates some terms into new locals, which make-inside gets.
def with-temporaries(terms, make-inside)
  def held = for t in terms collect temporary(#held)
  scopation-term(held, collation-term(map(binding, held, terms) + [make-inside(held)]))

def simplify-each(terms) map-terms(simplify, terms)

def simplify(t is term) with-subterms(simplify, t)
def simplify(t is constant or local-reference) t

def simplify(t is conditional-term)
  if not t.test is scopation-term or conditional-term then with-subterms(simplify, t)
  else conditional-term(simplify-test(t.test), simplify(t.consequent), simplify(t.alternate))

;; A trusting compilation can simplify further, but only its own copies: see ../types/typed-terms.plot.
def simplify(t is procedure) if trusting?() then t else with-subterms(simplify, t)

def simplify(t is global-reference)
  def initial = fixed-term(t.target)
  def folded = initial is constant and initial.datum is rational or float or character or boolean
  if not folded then t elseif *checked?* then collation-term([t, constant(initial.datum)]) else constant(initial.datum)

;; Where only truth matters, `a or b` need not keep a.
def simplify-test(t is term) simplify(t)

def simplify-test(t is conditional-term) with-subterms(simplify-test, t)

def simplify-test(t is scopation-term)
  def inner = t.inside
  def kept = length(t.locals) = 1 and inner is conditional-term and inner.test is binding and inner.test.target
  def only-returned? = kept eq t.locals[0] and usage-of(kept).reads = 1 and usage-of(kept).bindings = 1
  if only-returned? and inner.consequent is local-reference and inner.consequent.target eq kept
    conditional-term(simplify-test(inner.test.bound-to), constant(true), simplify-test(inner.alternate))
  else simplify(t)

def simplify(t is installation) with-subterms(simplify, t)

def simplify(t is call)
  def word = intrinsic-called(t)
  if long-call?(t) then in-batches(t)
  elseif rounds-quotient?(t) then try-integer-division(t)
  elseif divides-by-constant?(t) and not trusting?() then try-whole-quotient(t)
  elseif slices?(t) then try-plain-slice(t)
  elseif spreads-into-list?(t) then same-place(t, #%all-elements, [simplify(t.operands[1])])
  elseif searches-literal?(t) then search-by-tests(t)
  elseif word eq #not then conditional-term(simplify-test(t.operands[0]), constant(false), constant(true))
  elseif word eq #~eq then conditional-term(same-place(t, #%same?, simplify-each(t.operands)), constant(false), constant(true))
  elseif word eq #eq then same-place(t, #%same?, simplify-each(t.operands))
  elseif (word eq #%check or word eq #%admit) and alternatives-named(t.operands[1]) then inline-check(t, word)
  elseif (word eq #min or word eq #max) and length(t.operands) > 2 then in-pairs(t)
  elseif word eq #%call-as then simplify-viewing(t) or simplify-operands(t)
  elseif word eq #%define-class and (lays-out-by-types?() or compiling-language?()) then trim-class(t)
  else simplify-operands(t)

def simplify-operands(t is call) with-subterms(simplify, t)

def in-pairs(t is call)
  with-temporaries(simplify-each(t.operands), fun(held)
    reduce(fun(so-far, v) call(t.callee, [so-far, sure-reference(v)], t._place), sure-reference(held[0]), drop(1, held)))

def slices?(t is call)
  def bounds = calls-language?(t, #\[) and length(t.operands) = 2 and t.operands[1]
  calls-language?(bounds, #..) and length(bounds.operands) = 2 and untouched?(bounds.callee.target) and settled?(t.callee.target)

;; A slice of a string that lies well within it needs no range.
def try-plain-slice(t is call)
  def bounds = t.operands[1]
  with-temporaries(simplify-each([t.operands[0]] + bounds.operands), fun(held)
    def parts = map(sure-reference, held)
    def [text, low, high] = parts
    def plain = all-true([type-test-of(t, text, #$string), same-place(t, #%inner-slice?, parts)])
    conditional-term(plain, same-place(t, #%inner-slice, parts),
                     call(t.callee, [text, call(bounds.callee, [low, high], bounds._place)], t._place)))

def same-place(t is call, function-name, arguments) call(global-reference(language-global(function-name), 0), arguments, t._place)

def type-test-of(t is call, subject is term, type-label) same-place(t, #is, [subject, language-reference(type-label)])

def all-true(tests is list) reduce(fun(so-far, each) conditional-term(so-far, each, constant(false)), tests[0], drop(1, tests))

;; The functions that the back end knows, each with how many arguments it then takes; false for any number.
def *intrinsics* = [#not => 1, #eq => 2, #~eq => 2, #is => 2, #list => false, #values => false, #floor => 2,
                    #min => false, #max => false, #%list => false, #%multiple => false, #%check => 2, #%admit => 3,
                    #%define-class => 3, #%call-as => false, #%set? => 1, #%allocate => 2, #%read-slot => 3,
                    #%write-slot => 4, #%floor-of-quotient => 2]

;; The name of the intrinsic that a call invokes, or false. One that programs can extend counts only if this one does not.
def intrinsic-called(t is call)
  def g = t.callee is global-reference and t.callee.target
  def count = g and *intrinsics*[language-name(g), default: #none]
  g and (not count or count = length(t.operands)) and
    (not g._audience or g.name eq #is or compiling-language?() or untouched?(g)) and g.name

;; A check becomes a test, from which inference learns the type.
def inline-check(t is call, word)
  with-temporaries([simplify(t.operands[0])], fun(held)
    conditional-term(same-place(t, #is, [sure-reference(held[0]), t.operands[1]]), sure-reference(held[0]),
                     same-place(t, if word eq #%check then #%mistyped else #%reject,
                                [sure-reference(held[0])] + drop(1, t.operands))))

;; A closed program needs a class's initializer only for subclasses, and its description only for reflection. The language
;; describes only the classes that programs know.
def trim-class(t is call)
  def details = t.operands[2]
  def o = t.operands[0] is global-reference and outline-in(t.operands[0].target)
  def kept(i, needed?) if needed? then simplify(details.operands[i]) else constant(false)
  def described?()
    if compiling-language?() then o.defined-by._audience else any?(reached?, #[slots, %parameter-type, %write-named-slot])
  def trimmed = if o and details is call
                  same-place(details, #%list, [kept(0, true), kept(1, compiling-language?() or o.subclassed?),
                                               kept(2, described?())])
                else simplify(details)
  call(t.callee, [t.operands[0], t.operands[1], trimmed], t._place)

add-rewriting(#simplify, "puts in constants, turns `not`, checks and `as` into tests, and spares ratios and slices' ranges",
              simplify)
