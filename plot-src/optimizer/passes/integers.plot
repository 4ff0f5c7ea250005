;; Integers that may be of any size are nearly always small. A version that repeats, and takes such integers, gets a stand-in
;; that takes only those of 32 bits. One test on entry chooses it. There they are longs, and so is most of what is computed
;; from them. What outgrows its bounds is a general integer again, and is tested anew when it is passed on.

def *counting* = #[+, -, *, mod, <, <=, >, >=, &, |, <<, >>]

;; Whether a typed term does arithmetic on a local and an integer.
def counts-with?(t is term, v is local)
  t is call and t.plan is dispatch and *counting*.has?(language-name(t.plan.called)) and any?(reads?(_, v), t.operands) and
    any?(integral?, t.plan.argument-types) or any?(counts-with?(_, v), reached-parts(t))

;; The argument types of a version, with small integers where that is the likely case.
def likely-types(v is version)
  for parameter in v.code-term.locals, t in v.argument-types
    def may-be-small? = not descends?(t, *small*) and (integral?(t) or descends?(*integer*, t) and counts-with?(v.typed-body, parameter))
    def modest = may-be-small? and modest-part(t)
    collect if modest and modest ~eq #none then modest else t

def may-run?(v is version) not trusting?() or sheltered?(v.code-term) or v.borrowed-code?

;; A stand-in's calls may make new versions, and widen the arguments of old ones. Guesses has the positions that each tests.
def add-stand-ins(guesses is dictionary)
  def c = *compilation*
  def taken = dictionary()
  for v in keys(guesses) taken[v] := taken[v.stand-in] := true
  for v in bottom-up(c.all-versions) if (v.loops? or v.height = *unbounded*) and not get(taken, v) and may-run?(v)
    def types = likely-types(v)
    def kinds-then = map(kind-of, types)
    def known = find-version(v.code-term, kinds-then)
    if not same-types?(types, v.argument-types) and known ~eq v and not (known and known.stand-in)
      guesses[v] := for t in types, before in v.argument-types collect t ~eq before
      give-stand-in(v, version-with(v.code-term, kinds-then, types))
      taken[v.stand-in] := true
  for v => guessed in guesses
    widen-arguments(v.stand-in, for t in v.argument-types, small? in guessed collect if small? then modest-part(t) else t)
  if not empty?(c.work)
    infer-all()
    add-stand-ins(guesses)

def modest-part(t is outline) narrowed(t, [measured(- *modest*, *modest*)])

add-analysis(#integers, "gives a method that repeats a second version, for integers that turn out to be small", fun(procedures)
  if not compiling-language?() then with *compilation* = *compilation*.trusting or *compilation* add-stand-ins(dictionary())
  if *compilation*.trusting then follow-trusting(procedures)
  procedures)
