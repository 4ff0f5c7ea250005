;; Terms: P-expressions with their names resolved, and everything that is sugar taken out. The evaluator and the back
;; end both start from these, which is why they behave alike. A class X-term is the resolved form of the P-expression X.
;; Each lists its parts in ../term-parts.plot.

;; A local definition.
export: defclass local (name)
  name is name = name
  _assignable? := false
  ready? := false                       ; while resolving: whether it certainly has its value by now
  ever-checked? := false                ; whether any reference might find it without one
  restriction := false                  ; the global class that assignments must keep to, if its type is that simple
  declared-as := false                  ; the term for a type that it is sure to have, as a method's parameter is
  holder := false                       ; the hidden local with its type, or with its function of several methods
  usage := false                        ; the optimizer's

def assignable?(v is local) v._assignable?
def label-of(v is local) v.name.spelling

export: defclass term : abstract
  static-type := false                  ; only in a typed copy: see optimizer/types/typed-terms.plot

export: defclass constant is term
  datum

export: defclass local-reference is term
  target is local
  checked?
  _place is integer

export: defclass global-reference is term
  target is global
  _place is integer

;; Gives a local or global its first value, or a new one.
export: defclass binding is term
  target
  bound-to is term

export: defclass multiple-binding is term
  targets is list
  bound-to is term

export: defclass call is term
  callee is term
  operands is list
  _place is integer
  original := false                     ; the rest are for a typed copy: the call that it is a copy of
  plan := false
  repeated-dispatch := false            ; the dispatch of a tail call that has become a jump
  passes-exits? := false

export: defclass conditional-term is term
  test is term
  consequent is term
  alternate is term

export: defclass collation-term is term
  steps is list

;; The values of the first term, after running the second.
export: defclass collation-first-term is term
  guarded is term
  afterward is term

;; The same, but the second runs however control leaves the first.
export: defclass sanitation-term is collation-first-term

export: defclass scopation-term is term
  locals is list
  inside is term

export: defclass exitation-term is term
  target is local
  inside is term

;; A function that does not check its arguments' types. After the required parameters come the optional ones, which
;; are unset if missing, and then perhaps one for the rest.
export: defclass procedure (name, locals, optional-count, rest?, inside, _place) is term
  name is name = name
  locals is list = locals
  optional-count is integer = optional-count
  rest? = rest?
  inside is term := inside
  _place is integer = _place
  written-as := false                   ; the functation, for a global method
  usage := false                        ; these two are the optimizer's
  keyed-code := false

;; The call that adds a method to a global function, with what the optimizer wants to know about that method.
export: defclass installation is call
  target is global
  method-code is term
  type-terms is list
  shape is list
  slot-read                             ; for a slot's reader: its index, its name, and the term for its type

def in-collation(terms)
  if length(terms) = 1 then terms[0] elseif empty?(terms) then constant(false) else collation-term(list-of(terms))

export: def in-scopation(variables, t) if empty?(variables) then t else scopation-term(list-of(variables), t)

def reference-to(v is local)
  if not v.ready? then v.ever-checked? := true
  local-reference(v, not v.ready?, *place*)

;; A reference to a local that is sure to have its value.
export: def sure-reference(v is local) local-reference(v, false, 0)

def reference-to(g is global) global-reference(g, *place*)

export: def language-reference(n) reference-to(language-global(n))

def language-call(function-name, rest: arguments) call(language-reference(function-name), arguments, *place*)

export: def refers-to?(t, n) t is global-reference and language-global?(t.target, n)

export: def calls-language?(t, n) t is call and refers-to?(t.callee, n)
