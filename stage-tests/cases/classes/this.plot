def kind(f) try f() on e is error e.class.name
def everyone = stack()
defclass node (link)
  target = link
  init: push(everyone, this)
defclass loop () is node(this)
def l = loop()
print(l.target eq l, " ", everyone[0] eq l, " ", l) ; expect: true true loop(target: ...)
defclass hasty (n)
  early = kind(fun() this.late)
  late = n
  doubled = this.late * 2
  init:
    def sum = this.doubled + n
    write(sum, " ")
print(hasty(2))                         ; expect: 6 hasty(early: #uninitialized-error, late: 2, doubled: 4)
