def kind(f) try f() on e is error e.class.name
;; The expansion turns back into a parameter list, with keywords, types and defaults.
defmacro signature
  loose ?f is name needs ?a allows ?b => `?f(?a, optional: ?b)`
  keyed ?f is name needs ?a allows ?b => `?f(?a, key: ?b)`
  open ?f is name needs ?a allows ?b => `?f(?a, rest: ?b)`
def signature loose pad needs text is string allows width is integer = 4
  [text, width]
def signature keyed paint needs thing allows color = #red
  [thing, color]
def signature open total needs start allows terms is integer or ratio
  reduce(\+, start, terms)
print(pad("a"), pad("a", 1), " ", kind(fun() pad("a", "b"))) ; expect: ["a", 4]["a", 1] no-method-error
print(paint(1), paint(1, color: #blue)) ; expect: [1, #red][1, #blue]
print(total(1, 2, 1/2), " ", kind(fun() total(1, 2.0))) ; expect: 7/2 no-method-error
