;; A method that only writes a slot still gathers its rest list.
import: compiler, macro-tools

defmacro defbag ?label is name ?setter is name =>
  def slot = slot-declaration(fresh-name(#items), first(`$anything`), false, 0, true)
  def c = class-declaration(label, false, [], [], [slot], false, false)
  def d = class-definition(c)
  def owner = fresh-name(#owner)
  def xs = fresh-name(#xs)
  def maker = define-method(method-head(label, c.parameter-list), false, construction(c))
  def store = slot-access(c, slot, owner, false, xs)
  `do
     ?d
     ?maker
     def ?setter(?owner is ?label, rest: ?xs) ?store`

defbag bag fill
def b = bag()
print(fill(b, 1))
print(b)
; expect: [1]
; expect: bag(items: [1])
