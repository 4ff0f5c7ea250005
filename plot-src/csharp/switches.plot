;; A dispatcher with many routes for the program's own classes chooses among them in one step. A table takes the number of an
;; argument's class to a case, which has only the routes that can apply to that class.

;; With fewer, a test for each at the place of the call is quicker than one jump that the processor cannot predict.
def *least-cases* = 9

defclass class-switch
  switched-argument is integer
  class-groups is dictionary            ; for each list of routes, the classes that it serves
  other-routes is list

def concrete-classes()
  for g in *compilation*.source-program.own-globals
    def o = g._kind eq #type and outline-in(g)
    if o and o.defined-by eq g and not o.protocol? and not o.abstract? then collect o

def may-switch?(d is dispatch) length(d.routes) >= *least-cases* and protocols-fixed?() and *compilation*.infers-slots?

;; The switch for a dispatch, or false.
def switch-for(d is dispatch)
  def switches = if may-switch?(d) then for i from 0 below length(d.argument-types) collect switch-on(d, i) else []
  def most = reduce(max, *least-cases*, for s in switches collect length(s.class-groups))
  most < 256 and find-first(fun(s) length(s.class-groups) = most, switches)

def switch-on(d is dispatch, i)
  def groups = dictionary()
  for o in concrete-classes() if not surely-apart?(d.argument-types[i], [o])
    def fitting = for r in d.routes if not r.tests[i] or surely-within?(o, r.tests[i]) then collect r
    if not empty?(fitting) then push(ensure(groups, fitting, stack), o)
  class-switch(i, groups, filter(fun(r) not only-own-classes?(r.tests[i]), d.routes))

;; Write-route gets a route and the tests that it still needs.
def write-switch(s is class-switch, d is dispatch, fragments, write-route)
  def i = s.switched-argument
  def table = member-name("cases", d.called.name)
  def pairs = for number => classes in list-of(s.class-groups)
    collect for o in classes collect #"?(class-number-text(o.defined-by)), ?(number + 1)"
  add-field("readonly byte[] ", table, " = ", invocation-text(table-maker(), flatten(pairs)))
  line("int id = ", class-number-of(fragments[i]), ";")
  braced #"switch ((uint)id < (uint)?(table).Length \? ?table[id] : 0)"
    for number => fitting in keys(s.class-groups)
      braced #"case ?(number + 1):"
        for r in fitting write-route(r, for k => wanted in r.tests collect k ~= i and wanted)
        line("break;")

;; The name of a method that makes a table from pairs of a class's number and a case.
def table-maker()
  ensure(*unit*.dispatchers, #table-maker, fun()
    write-method-later("make", "cases", fun(label)
      braced #"static byte[] ?label(params int[] pairs)"
        line("int size = 0;")
        line("for (int i = 0; i < pairs.Length; i += 2) size = Math.Max(size, pairs[i] + 1);")
        line("var table = new byte[size];")
        line("for (int i = 0; i < pairs.Length; i += 2) table[pairs[i]] = (byte)pairs[i + 1];")
        line("return table;")))
