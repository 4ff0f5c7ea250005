;; What the language's own methods return, beyond what their declarations say.
;;
;; Those methods call functions that a program can extend: split calls map, and a missing key calls signal, which a program's
;; method could return from. So but for primitives, all this holds only while the library is intact: the program's methods
;; of the language's functions take only calls with one of its own objects, and none of those is a number, a name or the like.
;; A source module's methods are trusted to keep it so.

def leaves-library-intact?(c is compilation)
  def own-only?(wanted) wanted and every?(fun(o) own-class?(o) and (protocols-fixed?() or not o.protocol?), wanted)
  def keeps-to-own?(t) trusted-method?(t) or any?(own-only?, map(alternatives-named, %sublist(t.type-terms, 0, t.shape[0])))
  def meant-for-subclasses?(o) o eq *anything* or descends?(o, language-type(#error))
  every?(fun(g) own?(g) or every?(keeps-to-own?, facts-about(g).installations), keys(c.about)) and
    every?(fun(o) not o.subclassed? or meant-for-subclasses?(o), *outlines*)

;; The name by which the optimizer may know a global of the language, or false. Other parts' private names may repeat.
export: def language-name(g is global) built-in?(g) and (g._exported? or g._module._path = "plot/runtime") and g.name

def is-a?(t, class-name) t is outline and surely-within?(t, [language-type(class-name)])

;; The result of a call that runs a sealed primitive, or false if there is nothing to add.
def primitive-result(word, types is list)
  def subject = not empty?(types) and types[0]
  if not subject then false
  elseif every?(integral?, types) then length(types) <= 2 and bounds-of-result(word, types...)
  elseif is-a?(subject, #range)
    def elements = narrowed(elements-of(subject), [*integer*])
    case word
      #start-iteration => elements
      #next => types[1]
      #advance => sum-bounds(types[1], measured(1, 1))
  elseif is-a?(subject, #vector) or is-a?(subject, #string)
    case word
      #\[, #next, #pop => elements-of(subject)
      #\"[:=", #push, #%push => types[-1]
      #start-iteration => measured(0, 0)
      #length => measured(0, *modest*)
      #next-key => types[1]
      #advance => if highest(types[1]) <= *far* then sum-bounds(types[1], measured(1, 1))

;; Whether only the language's methods step through a sequence.
def plain-sequence?(t) any?(is-a?(t, _), #[vector, string, dictionary])

;; The result of a call that makes a collection or reads a multi-valued slot, or false if it is no such call.
def collection-result(t is call, word, types is list)
  def same-elements(class-name) made-by(t, class-name, elements-of(types[0]))
  def count = length(types)
  case word
    #list, #%list => made-by(t, #list, join-all(types))
    #stack, #%new-stack => made-by(t, #stack, join-all(types))
    #%new-slot-array, #%raw-slot-array => made-by(t, #slot-array, #none)
    #%read-element => elements-of(types[0])
    #sequence => count = 1 and made-by(t, #repetition, types[0])
    #stream => count = 1 and plain-sequence?(types[0]) and same-elements(#sequence-stream)
    #list# => count = 2 and made-by(t, #list, types[1])
    #%filled-list => in-library?() and made-by(t, #list, #none) ; map is about to fill it
    #%list-of, #%finish-list, #bottom-up, #sort => count > 0 and same-elements(#list)
    #filter => count = 2 and made-by(t, #list, elements-of(types[1]))
    #reverse => count = 1 and if is-a?(types[0], #vector) then same-elements(#list) else is-a?(types[0], #string) and types[0]
    #%all-elements => made-by(t, #list, spread-elements(types[0]))
    #split => made-by(t, #list, language-type(#string))
    #map, #keys => made-by(t, #list, *anything*)
    #dictionary, #%dictionary-of => made-by(t, #dictionary, join-all(for i from 1 below count by 2 collect types[i]))
    #+ => count = 2 and every?(is-a?(_, #vector), types) and made-by(t, #list, join-all(map(elements-of, types)))
    #\[ => count = 2 and is-a?(types[1], #range) and
      if is-a?(types[0], #vector) then same-elements(#list) else is-a?(types[0], #string) and types[0]
    #.., #range =>
      def bounded? = count = 2 and every?(integral?, types)
      made-by(t, #range, if bounded? then hull(types[0], types[1]) else *integer*)

;; The type of the elements of each sequence in a list.
def spread-elements(sequences is outline) map-members(elements-of, elements-of(sequences))

;; The result of a call that spreads sequences as the arguments of a function, or false if that is not known.
def spread-result(t is call, arguments)
  def g = t.operands[0] is global-reference and t.operands[0].target
  def text-or-number?() includes?(join-all(map(language-type, #[character, string, simple-name, number])), arguments)
  case g and language-name(g)
    #string => (untouched?(g) or text-or-number?()) and language-type(#string)
    #min, #max => untouched?(g) and arguments
    #stack => untouched?(g) and made-by(t, #stack, arguments)

;; The result of a call that looks into a collection, or false if it is no such call.
def access-result(word, types is list)
  def keyed? = is-a?(types[0], #dictionary)
  def plain? = plain-sequence?(types[0])
  case word
    #\[ =>
      if length(types) = 4 then keyed? and type-join(elements-of(types[0]), types[3])
      else (keyed? or plain? and integral?(types[-1])) and elements-of(types[0])
    #next => (plain? or is-a?(types[0], #repetition)) and elements-of(types[0])
    #first, #last => plain? and elements-of(types[0])
    #start-iteration, #advance => keyed? and measured(0, 1 << 57)
    #length =>
      if plain? then measured(0, *modest*)
      elseif surely-apart?(types[0], [language-type(#slot-specifier)]) then *integer*
      else *anything*
    #end?, #empty? => plain? and *boolean*

;; The same for a stream over a plain sequence.
def stream-result(word, types is list)
  length(types) = 1 and every?(fun(m) m is container and m.name eq #sequence-stream, members-of(types[0])) and case word
    #next => elements-of(types[0])
    #end? => *boolean*
    #advance => types[0]

def *never-returning* = #[signal-at, %decline, fail-at, mismatch, %refuse-bounds]
def *signaling* = #[error, signal, %mistyped, %reject]
def *comparisons* = #[=, ~=, <, <=, >, >=]
def *arithmetic* = #[+, -, *, /, mod]
def *textual* = #[string, join, show]
def *one-valued* = #[\[, \"[:=", &, |, <<, >>, ~, abs, min, max, push, pop, print, write, remove, member?,
                     position, hash, expt, gcd, integer]

;; The result of a call that goes through one of the language's functions to which the program adds no method.
;; False if it may be anything that a call can return.
def library-result(t is call, word, types is list)
  if *never-returning*.has?(word) then #none
  elseif word eq #%string then language-type(#string)
  elseif word eq #%floored then *anything*
  elseif word eq #%dictionary-of then collection-result(t, word, types)
  elseif *compilation*.library-intact? then intact-result(t, word, types)
  elseif word eq #%all-elements then language-type(#list)
  elseif word eq #%mistyped or word eq #%reject then narrowed(*anything*, alternatives-named(t.operands[1]) or [*anything*])

def intact-result(t is call, word, types is list)
  def passes-exits? = *compilation*.has-far-exits? and (word eq #map or word eq #filter or word eq #sort)
  if *signaling*.has?(word) then #none
  elseif *comparisons*.has?(word) then (word ~eq #> or untouched?(language-global(#<))) and *boolean*
  elseif word eq #sqrt or word eq #float then *float*
  elseif *textual*.has?(word) then language-type(#string)
  elseif word eq #contains? then *boolean*
  elseif word eq #character then *character*
  elseif word eq #%spread then spread-result(t, spread-elements(types[1]))
  elseif word eq #number-in then type-join(language-type(#rational), *float*)
  elseif not passes-exits?
    collection-result(t, word, types) or stream-result(word, types) or not empty?(types) and access-result(word, types) or
      if *arithmetic*.has?(word) then if types.has?(*float*) then *float* else *anything*
      else *one-valued*.has?(word) and *anything*
