;; Which of its own classes a program can have made instances of, as first-uses.plot follows it from step to step.
;;
;; A method that needs such an instance cannot run until there is one. So it does not matter that its function was in use
;; before the method was defined, as `[` is here:
;;   def size = integer(command-line()[0])
;;   def (m is matrix)[i, j] ...

defclass census (any-class?)
  any-class? := any-class?              ; whether there is no telling
  inhabited is dictionary = dictionary() ; the classes that may have an instance, with their superclasses
  held-back is dictionary = dictionary() ; for each other class, the installations whose code waits for one

;; The classes of which a method needs an instance, if it has a parameter that takes only the program's; otherwise false.
def classes-awaited(t is installation) find-first(only-own-classes?, map(alternatives-named, %sublist(t.type-terms, 0, t.shape[0])))

export: def only-own-classes?(wanted) wanted and every?(fun(o) own-class?(o) and not o.protocol?, wanted)

def awaits-instance?(t is installation, so-far is census)
  def wanted = not so-far.any-class? and classes-awaited(t)
  wanted and not any?(get(so-far.inhabited, _), wanted)

def hold-back(t is installation, so-far is census) for o in classes-awaited(t) push(ensure(so-far.held-back, o, stack), t)

;; Counts an instance of a class, or with false of any. Returns the installations that were waiting for it.
def count-instance(o is outline, so-far is census)
  if get(so-far.inhabited, o) then []
  else
    so-far.inhabited[o] := true
    list-of(so-far.held-back[o, default: []]) + (if o.parent then count-instance(o.parent, so-far) else [])

def count-instance(o is false, so-far is census)
  so-far.any-class? := true
  flatten(for waited-for in keys(so-far.held-back) collect count-instance(waited-for, so-far))
