;; Infers the types of the whole program, starting from its top level: see ../types/versions.plot.

def infer-program(procedures is list, values-elsewhere)
  for p in procedures general-version(p)
  for each in *compilation*.held-functions + values-elsewhere expose-value(each)
  infer-all()

;; A function object is the same to both compilations, and its entry leads to wary code. That has trusting code stand in for it.
;; So whenever the trusting compilation has inferred more, the wary one has to follow.
def follow-trusting(procedures is list)
  def other = *compilation*.trusting
  infer-program(procedures, for p => known in other.procedure-tables if known.exposed? then collect p)
  for v in *compilation*.all-versions if sheltered?(v.code-term) or with *compilation* = other borrowed?(v.code-term)
    v.stand-in := with *compilation* = other find-version(v.code-term, [#general])

def infer-open-program(procedures is list)
  with *compilation* = *compilation*.trusting infer-program(procedures, keys(*compilation*.offers) + own-parsers())
  follow-trusting(procedures)

add-analysis(#types, "infers types and plans calls, in a version of each method for each kind of arguments", fun(procedures)
  if *compilation*.trusting then infer-open-program(procedures) else infer-program(procedures, [])
  procedures)
