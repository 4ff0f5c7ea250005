;; Library methods that are compiled along with a closed program, so that they get versions for its types and functions.
;; The language keeps their P-expressions for this.

def *specialized* = #[map, filter, reduce, any?, every?, position, member?, first, last, empty?, list-of, sort, merge-sort,
                      floor, ceiling, truncate, round, with-remainder, %floored, min, max, gcd, expt, abs, sqrt, integer, finite,
                      %blank-slot, %tabulate-slot, %fill-slot, slot-length, %read-element, %write-element]

;; False, or a function that lists each of those names with the functation of each of its methods, or false for a primitive.
export: def *library-source* := false

;; The steps that set it, if they belong to this module of the language.
def library-source-steps(m is module)
  def holder = language-global(#*library-source*)
  def written(t) installing-label(t) = "runtime" and t.method-code is procedure and t.method-code.written-as
  def entries() for n in *specialized* collect [n, map(written, visible-installations(language-global(n)))]
  if holder._module eq m then [binding(holder, procedure(#source, [], 0, false, constant(entries()), 0))] else []

;; The procedure for one of the runtime's methods of g, ready to infer; or false.
def specialized(g is global, m is method)
  def wanted? = *library-source* and *specialized*.has?(language-name(g)) and intrinsics-untouched?()
  def entry = wanted? and find-first(fun(each) each[0] eq g.name, *library-source*())
  def e = entry and entry[1][%last-index(m, %methods(%content(g._cell)))]
  e and ensure(*compilation*.borrowed, m, fun()
    def p = with *place* = 0 resolve-function(e, g._module, true)
    enter-procedure(with *compilation*.wary = false rewritten(p), false, false))

;; The compiled language never calls a program's method of one of these, so borrowed code must not either.
def intrinsics-untouched?() every?(fun(n) untouched?(language-global(n)), #[not, eq, ~eq, list, values, floor])

def borrowed?(p is procedure) if p.usage.outer then borrowed?(p.usage.outer) else member?(p, *compilation*.borrowed)

def in-library?() *version*.borrowed-code?

;; The program's first use of a function tells nothing of when the library calls it.
def defined-before-library?(g is global)
  def latest = facts-about(g).last-definition
  not latest or every?(fun(n) not reached?(n) or latest < reached?(n), *specialized*)

;; Whether the compiled library may call one of the program's functions, and then go on.
export: def called-back?() not *compilation*.closed? or any?(fun(n) facts-about(language-global(n)).exposed?, *calling-back*)

;; To describe a class, `slots` evaluates the types of its slots.
def *calling-back* = #[map, filter, reduce, any?, every?, sort, slots, merge-sort, %tabulate-slot, %fill-slot]
