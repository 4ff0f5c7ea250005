;; Which of its own classes a program can have made instances of, as reach.plot follows it from step to step.
;;
;; A method that needs such an instance cannot run until there is one. So it does not matter that its function was in use
;; before the method was defined, as `[` is here:
;;   def size = integer(command-line()[0])
;;   def (m is matrix)[i, j] ...

defclass census (any-class?)
  any-class? := any-class?              ; whether there is no telling
  counted-classes is stack = stack()
  held-back := []                       ; the installations whose code waits for an instance

;; The classes of which a method needs an instance, if it has a parameter that takes only the program's; otherwise false.
def classes-awaited(t is installation) find-first(only-own-classes?, map(alternatives-named, %sublist(t.type-terms, 0, t.shape[0])))

export: def only-own-classes?(wanted) wanted and every?(fun(o) own-class?(o) and not o.protocol?, wanted)

def awaits-instance?(t is installation, seen is census)
  def wanted = not seen.any-class? and classes-awaited(t)
  wanted and not any?(fun(made) any?(descends?(made, _), wanted), seen.counted-classes)

;; Those of some installations that can run by now. The others are held back.
def admitted(installations, seen is census)
  seen.held-back := seen.held-back + filter(awaits-instance?(_, seen), installations)
  filter(fun(t) not awaits-instance?(t, seen), installations)

;; Counts an instance of a class, or with false of any. Returns the installations that were waiting for it.
def count-instance(o, seen is census)
  def waiting = seen.held-back
  if o then push(seen.counted-classes, o) else seen.any-class? := true
  seen.held-back := []
  admitted(waiting, seen)
