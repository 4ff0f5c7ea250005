;; Library methods that are compiled along with a closed program, so that they get versions for its types and functions.
;; The language keeps their P-expressions for this.

def *specialized* = #[map, filter, reduce, any?, every?, position, member?, first, last, empty?, list-of, sort, merge-sort,
                      floor, ceiling, truncate, round, with-remainder, %floored, min, max, gcd, expt, abs, sqrt, integer, finite,
                      %blank-slot, %tabulate-slot, %fill-slot, slot-length, %read-element, %write-element]

;; False, or a function that lists for each of those the functation of each method, or false if it is a primitive.
def *library-source* := false

;; The step of the language's top level that sets it.
def library-source-step()
  def functations(n)
    for t in facts-about(language-global(n)).installations collect t.code-term is procedure and t.code-term.source
  binding(language-global(#*library-source*), procedure(#source, [], 0, false, constant(map(functations, *specialized*)), 0))

;; The procedure for one of the language's methods of g, ready to infer; or false.
def specialized(g is global, m is method)
  def i = *library-source* and intrinsics-untouched?() and position(g.name, *specialized*)
  def e = i and *library-source*()[i][%last-index(m, %methods(%content(g._cell)))]
  e and ensure(*compilation*.borrowed, m, fun()
    def p = with *place* = 0 resolve-function(e, *language*, true)
    count-uses(p)
    enter-procedure(simplify(p), false, false)
    p)

;; The compiled language never calls a program's method of one of these, so borrowed code must not either.
def intrinsics-untouched?() every?(fun(n) untouched?(language-global(n)), #[not, eq, ~eq, list, values, floor])

def borrowed?(p is procedure) if p.usage.outer then borrowed?(p.usage.outer) else member?(p, *compilation*.borrowed)

def in-library?() *version*.borrowed-code?

;; The program's first use of a function tells nothing of when the library calls it.
def defined-before-library?(g is global)
  def latest = facts-about(g).last-definition
  not latest or every?(fun(n) not reached?(n) or latest < reached?(n), *specialized*)

;; Whether the compiled library may call one of the program's functions, and then go on.
def called-back?() not *compilation*.closed? or any?(fun(n) facts-about(language-global(n)).exposed?, *calling-back*)

def *calling-back* = #[map, filter, reduce, any?, every?, sort, merge-sort, %tabulate-slot, %fill-slot]
