;; What collections hold. In a closed program, each term that makes a list, stack, dictionary, range or stream has a
;; container type, whose contents are whatever is put in such a collection. No library function changes a collection that it is
;; given, but those in *storing*. So only a store into a collection of unknown origin has to count for all of them.

;; The type of a new collection of a class, made by a term, with these elements. Borrowed code serves many callers, so each
;; of its versions has containers of its own.
def made-by(t is term, class-name, elements)
  if *compilation*.infers-contents?
    def origin = if t is call then t.original else t
    def made = ensure(*compilation*.containers, [origin, class-name, in-library?() and *version*],
                      fun() container(language-type(class-name), origin, t is call and in-library?()))
    if predicting?() then made.plainly-stored? := true
    widen(made.contents, elements)
    made
  else language-type(class-name)

;; Whether the back end makes a container's collections itself, and so can choose how they store their elements.
export: def packable?(c is container)
  not c.borrowed-origin? and not c.plainly-stored? and
    any?(calls-language?(c.provenance, _), #[list#, %new-stack, %list-of, %finish-list]) and untouched?(c.provenance.callee.target)

;; The borrowed functions whose result is new, and is kept nowhere else. Any other may return a collection that can be reached
;; in a second way, and a store through either has to show in both.
def *making-fresh* = #[map, filter, sort, list-of, %blank-slot, %tabulate-slot, %fill-slot]

;; What one of those has returned is, to the program, made by the call.
def as-made-by(t is call, result)
  def borrowed-one? = result is container and result.borrowed-origin? and not in-library?()
  if borrowed-one? then made-by(t, result.name, elements-of(result)) else result

;; The type of the elements of a sequence.
def elements-of(t is outline)
  def of-member(m)
    if m is container and m.name eq #range then read-type(m.contents)
    elseif m is container then type-join(read-type(m.contents), read-type(*compilation*.stored-anywhere))
    elseif m eq language-type(#string) then *character*
    elseif m eq *false* then #none
    else *anything*
  map-members(of-member, t)

def note-store(collection-type is outline, stored)
  def storable = map(language-type, #[vector, dictionary])
  for m in members-of(collection-type)
    if m is container then widen(m.contents, stored)
    elseif not surely-apart?(m, storable) then widen(*compilation*.stored-anywhere, stored)
  stored

;; A closure that collects may outlive the trust, and wary code can only push onto a plain stack.
def note-captured(t)
  if trusting?() then for m in members-of(t) if m is container and m.name eq #stack then m.plainly-stored? := true

def note-storing-call(types is list) if *compilation*.infers-contents? and length(types) >= 2 then note-store(types[0], types[-1])

;; The library stores only into collections of its own classes. So if all the program's methods of a function that stores are for
;; the program's classes, only the program calls them, and they need no version for unknown arguments.
def stores-only-for-program?(g is global)
  def for-own-class?(t) t.shape[0] > 0 and only-own-classes?(alternatives-named(t.type-terms[0]))
  *storing*.has?(language-name(g)) and *compilation*.library-intact? and every?(for-own-class?, facts-about(g).installations)

;; A function that is passed around may be called with anything.
def note-function-value(word) if *storing*.has?(word) then widen(*compilation*.stored-anywhere, *anything*)
