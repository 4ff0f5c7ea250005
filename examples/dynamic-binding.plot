;; Dynamic binding, in one macro: give some variables other values while a block runs, however it ends. On top of that
;; come handlers that run at the place of a fault and can repair it, as in Common Lisp.

;; All the new values are computed before any variable changes.
defmacro binding { ?variables is name = ?new & , }+ ?:block =>
  def positions = for i from 0 below length(variables) collect i
  `block
     def outer = [{ ?variables & , }+]
     def inner = [{ ?new & , }+]
     do
       { ?variables := inner[?positions] & ^ }+
       ?block
     cleanup:
       { ?variables := outer[?positions] & ^ }+`

;;; Settings that reach through calls

def *depth* := 0
def *bullet* := "-"

def say(text) print(join(list#(*depth*, ". "), ""), *bullet*, " ", text)

def outline(item) say(item)
def outline(items is list)
  binding *depth* = *depth* + 1, *bullet* = "*"
    for item in items outline(item)

outline("fruit")                        ; expect: - fruit
outline(["pear", ["ripe"]])             ; expect: . * pear
                                        ; expect: . . * ripe

;; An exit undoes the binding too.
block exit: leave
  binding *depth* = 9
    leave()
say("back")                             ; expect: - back

;;; Handlers that do not unwind

def *handlers* := []

;; Asks each handler, innermost first, for a value to go on with. While one runs, only those outside it are in force.
def complain(problem)
  def ask(handlers)
    if empty?(handlers) then error(problem)
    def answer = binding *handlers* = handlers[1 .. -1] do handlers[0](problem)
    answer or ask(handlers[1 .. -1])
  ask(*handlers*)

defmacro handling ?problem is name \=> ?answer ?:block =>
  `binding *handlers* = [fun(?problem) ?answer, *handlers*...]
     ?block`

def price(text) try integer(text) on e is type-error complain(text)

def total(texts) reduce(\+, 0, map(price, texts))

handling text => 0
  handling text => text = "dozen" and 12
    print(total(["5", "dozen", "n/a"])) ; expect: 17

try total(["n/a"]) on e is error print("unhandled: ", e.message) ; expect: unhandled: n/a
