;; What the passes have learnt of one program, in tables by global, by procedure and by class.
;;
;; A program that can evaluate has two compilations of the same terms. The wary one holds whatever eval does, and decides how
;; objects are laid out. The trusting one takes the program for closed: see passes/openers.plot.

export: defclass global-facts ()
  installations is stack := stack()
  first-use := false                    ; the number of that step
  last-definition := false
  irregular? := false                   ; whether it has a definition that may or may not run
  initial-term := false
  exposed? := false                     ; whether it can be called other than by static dispatch
  contents is type-cell = type-cell()
  all-methods := false
  field-name := false
  takes-keys? := false
  dispatches is stack = stack()

export: defclass compilation (source-program, optional: wary)
  source-program is program = source-program
  wary := wary                          ; these two lead from each of an open program's compilations to the other
  trusting := false
  offers is dictionary = dictionary()   ; see offers.plot
  sheltered is dictionary = dictionary() ; the procedures that never have an evaluation under way
  closed? := false
  library-intact? := false              ; see types/results.plot
  held-functions is stack = stack()     ; the globals whose functions are in constants
  dormant-methods := []                 ; these two are for source-modules.plot
  added-promises is stack = stack()
  own is dictionary = dictionary()      ; the globals that the program defines
  about is dictionary = dictionary()
  class-plans is dictionary = dictionary()
  initializers is dictionary = dictionary()
  infers-slots? := true
  containers is dictionary = dictionary()
  stored-anywhere is type-cell = type-cell()
  infers-contents? := false
  borrowed is dictionary = dictionary() ; the procedures of library methods
  procedure-tables is dictionary = dictionary()
  captured-types is dictionary = dictionary() ; for each local that closures see, a type-cell
  all-versions is stack = stack()
  optimized-at-once? := false           ; whether it is small enough for the JIT to skip its first tier
  has-far-exits? := false               ; whether some exit cannot be a jump
  makes-floats? := false
  work is stack = stack()
  inference-depth := 0
  clock-ticks := 0                      ; one for each assignment and loop that inference has passed
  current-part := false                 ; in the language, the module that is being compiled
  visible-labels := []                  ; and its label, with those of all that it leads to

export: def *compilation* := false

;; Whether compiled code is to verify what the optimizer assumes: see csharp/checks.plot.
export: def *checked?* := false

export: def compiling-language?() *compilation*.source-program.language?

export: def facts-about(g is global) ensure(*compilation*.about, g, global-facts)

export: def own?(g is global) contains?(*compilation*.own, g)

;; Whether the current compilation is the trusting one of an open program.
def trusting?() *compilation*.wary and true

;; The compilation that decides how objects are laid out, and all that the program has.
export: def wary-compilation() *compilation*.wary or *compilation*
export: def all-compilations() filter(fun(c) c, [wary-compilation(), wary-compilation().trusting])

;; Whether slots and globals can be stored as their inferred types.
export: def lays-out-by-types?() *compilation*.closed? and not trusting?()

;; Calls f with a new compilation as the current one.
export: def with-compilation(p is program, f is function)
  with *compilation* = compilation(p)
    find-language-types()
    f()
