;; Adding methods and protocols. The compiler does this for the sake of macros, and then takes it all back.

;; While the compiler works, a stack of functions that each undo one change.
def *undo* := false

def note-undo(f) if *undo* then push(*undo*, f)

def withdraw-additions() until empty?(*undo*) pop(*undo*)()

;; Calls f, and then withdraws whatever it added.
def tentatively(f)
  with *undo* = stack()
    do f()
    cleanup: withdraw-additions()

def same-parameters?(a, b)
  a.required-count = b.required-count and a.positional-count = b.positional-count and
    a.more-parameters = b.more-parameters and length(%types(a)) = length(%types(b)) and
    every?(fun(i) within?(%types(a)[i], %types(b)[i]) and within?(%types(b)[i], %types(a)[i]), 0 .. length(%types(a)) - 1)

def accepts-count?(m, count) count >= m.required-count and (count <= m.positional-count or m.more-parameters eq #rest)

;; Whether some call would suit both methods without the sealed one beating the other.
def breaks-seal?(sealed, other)
  def count = max(sealed.required-count, other.required-count)
  def arguments = list#(count, false)
  accepts-count?(sealed, count) and accepts-count?(other, count) and not beats?(sealed, other, arguments) and
    every?(fun(i) overlap?(type-at(sealed, arguments, i), type-at(other, arguments, i)), 0 .. count - 1)

def owner-path(label, m)
  def g = m.module-path = "plot" and own-global(*language*, label)
  if g and g._audience then public-module(g)._path else m.module-path

def check-newcomer(f, new, old)
  def label = %function-name(f)
  def same? = same-parameters?(new, old)
  def foreign? = same? and new.module-path ~= old.module-path
  def advice = if foreign? then #"; to make a function of your own, write shadow: ?label" else ""
  def sealed = old.sealed? and breaks-seal?(old, new) and old or new.sealed? and not same? and breaks-seal?(new, old) and new
  if sealed
    signal(with-notes(sealed-method-error(#"the method of ?label for ?(sealed.parameters-text) is sealed, " +
                                            #"and this would compete with it?advice"),
                      [method-note(f, old)]))
  if foreign? then error(#"the module ?(owner-path(label, old)) already has a method of ?label for ?(old.parameters-text)?advice")

;; A quick test that settles most pairs, since each new method meets all the earlier ones.
def unrelated?(a is method, b is method)
  def differ?(s, t) if s is range then (t is range) and s._low ~eq t._low else (s is class) and (t is class) and s ~eq t
  def differ-from?(i)
    i < length(%types(a)) and i < length(%types(b)) and (differ?(%types(a)[i], %types(b)[i]) or differ-from?(i + 1))
  not a.sealed? and not b.sealed? and differ-from?(0)

;; Adds a program's method to f, in place of any with the same parameter types.
def %add-method(f, new)
  def before = %methods(f)
  def replaces? := false
  for old in before if not unrelated?(new, old)
    check-newcomer(f, new, old)
    replaces? := replaces? or same-parameters?(new, old)
  note-undo(fun() %set-methods(f, before))
  %set-methods(f, (if replaces? then filter(fun(old) not same-parameters?(new, old), before) else before) + [new])
  f

;; From now on, every member of t is a member of p.
export: def add-protocol(t is class or protocol, p is protocol)
  def before = %supertypes(t)
  if not before.has?(p)
    note-undo(fun() %inherit(t, before))
    %inherit(t, %append(before, [p]))
  t
