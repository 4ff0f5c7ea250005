;; The first pass: what the program says about its globals (../reach.plot, ../first-uses.plot). It makes the top level procedures.

def find-globals(terms is list)
  if compiling-language?() then find-in-part(*compilation*.current-part, terms) else find-in-program(terms)

def find-in-part(m is module, terms is list)
  def top-steps = analyze-part(m, terms) + library-source-steps(m)
  in-procedures(#top, filter(fun(t) not defines-syntax?(t), top-steps)) + in-procedures(#macros, filter(defines-syntax?, top-steps))

def find-in-program(terms is list)
  def top-steps = analyze-globals(terms)
  forget-dormant-methods()
  def all-seen? = not reached?(#%made-superclass) and empty?(*compilation*.source-program.evaluated-globals)
  if all-seen? and not *compilation*.closed? then *compilation*.trusting := trusting-compilation(terms)
  in-procedures(#top, top-steps)

def trusting-compilation(terms is list)
  def made = compilation(*compilation*.source-program, *compilation*)
  for g => offer in *compilation*.offers made.offers[g] := offer
  with *compilation* = made
    allow-for-offers()
    analyze-globals(terms)
    forget-dormant-methods()
  made

;; Declarations go many to one procedure, since each method costs time to start.
def in-procedures(label, top-steps)
  def groups = stack()
  def light?(t) declaration?(t) or compiling-language?()
  for t in top-steps
    if empty?(groups) or length(groups[-1]) >= 40 or not (light?(t) and light?(groups[-1][0])) then push(groups, stack())
    push(groups[-1], t)
  for group in groups collect counted(procedure(label, [], 0, false, collation-term(group + [constant(false)]), 0))

add-analysis(#globals, "finds whether the program is closed, and which globals are defined before their use", find-globals)
