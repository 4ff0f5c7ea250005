;; Infers the types of the whole program, starting from its top level: see ../types/versions.plot.

def infer-program(procedures is list, values-elsewhere)
  for p in procedures general-version(p)
  for each in *compilation*.held-functions + values-elsewhere expose-value(each)
  infer-all()

;; A function object is the same to both compilations, and its entry leads to wary code. That has trusting code stand in for it.
def infer-open-program(procedures is list, hopeful is compilation)
  with *compilation* = hopeful infer-program(procedures, keys(hopeful.offers) + own-parsers())
  infer-program(procedures, for p => known in hopeful.procedure-tables if known.exposed? then collect p)
  for v in *compilation*.all-versions if sheltered?(v.code-term) or with *compilation* = hopeful borrowed?(v.code-term)
    v.stand-in := with *compilation* = hopeful find-version(v.code-term, [#general])

add-analysis(#types, "infers types and plans calls, in a version of each method for each kind of arguments", fun(procedures)
  if *compilation*.trusting then infer-open-program(procedures, *compilation*.trusting) else infer-program(procedures, [])
  procedures)
