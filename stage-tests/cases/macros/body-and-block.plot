;; A body's definitions land where it is put. A block keeps its own.
defmacro openly ?work is body => work
defmacro privately ?work is block => work
def x = "outer"
def f()
  openly
    def y = "from the body"
  privately
    def x = "from the block"
  list(x, y)
print(f())                              ; expect: ["outer", "from the body"]
defmacro wrapped ?work is body => `block ?work`
wrapped def x = "wrapped"
print(x)                                ; expect: outer
