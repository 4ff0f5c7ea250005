;; Errors. The kernel throws faults, each just a kind and a detail; they become error objects when they are caught.

;; What signal takes and try catches.
export: defclass error constructor: %error
  message

;; A value is outside the type that was asked of it.
export: defclass type-error is error

;; No method accepts the arguments of a call.
export: defclass no-method-error is error

;; Several methods accept a call, and none is the most specific.
export: defclass ambiguous-method-error is error

;; A new method would compete with a sealed one.
export: defclass sealed-method-error is error

;; A slot or definition was read before it had a value.
export: defclass uninitialized-error is error

;; A subscript is out of range, or a sequence has too few elements.
export: defclass index-error is error

;; A dictionary lacks a key.
export: defclass key-error is error

;; An operation has no exact result, as in division by zero.
export: defclass arithmetic-error is error

;; An exit was called after its block had ended.
export: defclass exit-error is error

;; The arguments of class do not describe one.
export: defclass class-error is error

;; Recursion has gone past the limit of the stack.
export: defclass stack-overflow-error is error

;; The source given to eval or to a parser has a fault.
export: defclass compile-error is error

;; A file operation has failed.
export: defclass io-error is error

;; .NET has thrown an exception, or memory has run out.
export: defclass host-error is error

defprimitive signal-at(e, place) is anything "throw FaultException.At(place.Bits, \"signal\", e)"

;; Leaves for the innermost try that handles e.
export: def signal(e is error) signal-at(e, 0)

;; Signals an error whose message is the string of the parts.
export: def error(rest: parts is anything) signal(%error(string(parts...)))

;; The latest error that has more to tell than its message, and those further lines.
def *annotated-error* := false
def *error-notes* := []

def with-notes(e, notes)
  *annotated-error* := e
  *error-notes* := notes
  e

def notes-on(e) if e eq *annotated-error* then *error-notes* else []

defprimitive %attempt(body, handler) is anything : calls "FaultException.Attempt(body, handler)"

defprimitive %caught() is anything "Value.OfHost(FaultException.Caught)"
defprimitive %signal-onward(e, fault) is anything "throw fault.Host<FaultException>().Onward(\"signal\", e)"

;; The latest error that was caught, and the kernel's fault, which has its trace.
def *caught-error* := false
def *caught-fault* := false

def note-caught(fault, e)
  *caught-fault* := fault
  *caught-error* := e

def fault-behind(e) e eq *caught-error* and *caught-fault*

;; Calls body. If an error escapes it, unwinds and then calls handler with the error and its place.
def attempt(body, handler)
  %attempt(body, fun(kind, detail, place) handler(note-caught(%caught(), error-for(kind, detail)), place))

;; An attempt on a user's code, which may run out of memory, and may have done so before.
def attempt-with-reserve(body, handler)
  renew-memory-reserve()
  attempt(body, handler)

;; For the expansion of try.
def %try(body, handler) attempt-with-reserve(body, handler)
def %decline(e, place) if fault-behind(e) then %signal-onward(e, fault-behind(e)) else signal-at(e, place)

def error-for(kind, detail)
  case kind
    #signal => detail
    #uninitialized => uninitialized-error(#"?(label-of(detail)) has no value yet")
    #not-a-function => type-error(#"?(brief(detail)) is not a function")
    #too-large => type-error(#"?(brief(detail)) does not fit the 64 bits of a .NET long")
    #arguments => no-method-error(#"this function does not accept ?(classes-text(detail[0]))" +
                                  count-mismatch(length(detail[0]), [drop(1, detail)]))
    #index => bad-subscript(detail[0], detail[1])
    #endless => type-error(#"?detail has no first element")
    #divide => arithmetic-error("division by zero")
    #exit => exit-error("this exit's block has already ended")
    #stack-overflow => stack-overflow-error("stack overflow: the recursion is too deep")
    #io => io-error(detail)
    default: host-error(detail)

def label-of(n is name) n.spelling

def bad-subscript(s, i)
  index-error(if length(s) = 0
                #"the ?(type-text(s.class)) is empty"
              else #"the subscript ?i is outside a ?(type-text(s.class)) of length ?(length(s))")

def classes-text(arguments)
  def texts = for x in arguments collect type-text(x.class)
  string("(", join(texts, ", "), ")")

;; The end of a message about a call with a count of arguments that is outside all of some spans. A span is a list of
;; the least count, the greatest, and whether any higher one is allowed too.
def count-mismatch(given, spans)
  def open-ones = for span in spans if span[2] then collect span[0]
  def ceiling-count = not empty?(open-ones) and min(open-ones...)
  def counts = filter(fun(n) not ceiling-count or n < ceiling-count,
                      sort(distinct(flatten(for span in spans collect list-of(span[0] .. span[1])))))
  def texts = map(string, counts) + (if ceiling-count then [#"at least ?ceiling-count"] else [])
  def noun = if texts = ["1"] or texts = ["at least 1"] then "argument" else "arguments"
  #": it takes ?(either(texts)) ?noun, but was given ?given"

;; The text of x for a message, cut short if it is long.
def brief(x)
  def text = show(x)
  if length(text) > 60 then text[0 .. 56] + "..." else text
