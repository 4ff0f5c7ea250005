;; A program that can evaluate is compiled twice over. Its trusting code is as fast as a closed program's, and assumes that
;; evaluated code does no more than an unknown function could. This file reviews whatever is about to be evaluated, and ends
;; the trust before anything else happens. From then on the wary code runs. See optimizer/passes/openers.plot.

export: def *trusted?* := true

;; Each entry has the cell of a global, and what evaluated code may do with it: nothing if it is #guarded, mention it if it is
;; #usable, and add methods too if it is #extensible.
export: def %rely-on(entries is list) for entry in entries *relied-on*[entry[0]] := entry[1]

;; The only functions that put something into a collection that they are given.
export: def *storing* = #[\"[:=", push, \"push:=", %push, %write-element]

;; What the expansions of the standard statements call. As those use them, they change none of the program's objects.
def *harmless-helpers* = #[%list, %multiple, %string, %dictionary-of, %spread, %check, %admit, %admit-each, %set?, %union, %bits,
                           %new-stack, %list-of, %try, %decline, %key-value, %check-keys, %back-at, current-call-place,
                           %call-as, %view, %new-function, %function-in, %method, %add-method, %set-syntax]

;; These only make objects, though they belong to the parser.
def *syntax-makers* = #[instantiate, clause, make-macro, make-operator]

;; Whether a function of the language may parse, evaluate, or give out the value of a global. Most private ones are taken to.
export: def evaluating?(g is global)
  built-in?(g) and g._kind eq #function and
    if g._audience eq #compiler then starts-with?(g.name.spelling, "parse-") or #[eval, lookup, known-definition, walk].has?(g.name)
    else
      not (#[plot, system, testing].has?(g._audience) or *harmless-helpers*.has?(g.name) or *syntax-makers*.has?(g.name) or
             g._module._path = "plot/runtime" and g.name ~eq #%syntax)

def harmless?(g is global)
  if contains?(*relied-on*, g._cell) then *relied-on*[g._cell] ~eq #guarded
  elseif not built-in?(g) or g._kind ~eq #function then true
  elseif g._audience then not (evaluating?(g) or *storing*.has?(g.name) or g.name eq #add-protocol)
  else *harmless-helpers*.has?(g.name) or *syntax-makers*.has?(g.name)

def predefined?(target) target is global and (built-in?(target) or contains?(*relied-on*, target._cell))

;; The locals of evaluated code that hold a stack of its own making, as in a `collect`, are added to made-stacks.
def harmless-term?(t is term, made-stacks) every?(harmless-term?(_, made-stacks), subterms(t))
def harmless-term?(t is global-reference, made-stacks) harmless?(t.target)
def harmless-term?(t is foreign, made-stacks) false

def harmless-term?(t is binding, made-stacks)
  if t.target is local and not t.target._assignable? and calls-language?(t.bound-to, #%new-stack) then push(made-stacks, t.target)
  not predefined?(t.target) and harmless-term?(t.bound-to, made-stacks)

def harmless-term?(t is call, made-stacks)
  def subject = calls-language?(t, #%push) and not empty?(t.operands) and t.operands[0]
  def collects? = subject is local-reference and made-stacks.has?(subject.target)
  every?(harmless-term?(_, made-stacks), if collects? then t.operands else subterms(t))

def harmless-term?(t is installation, made-stacks)
  (not predefined?(t.target) or get(*relied-on*, t.target._cell) eq #extensible) and
    every?(harmless-term?(_, made-stacks), t.operands)

;; Looks at a term that is about to be evaluated, or a global whose value is about to get out.
def review(x is term or global)
  if *trusted?* and length(*relied-on*) > 0 then *trusted?* := if x is global then harmless?(x) else harmless-term?(x, stack())
