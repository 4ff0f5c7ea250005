def kind(f) try f() on e is error e.class.name
defprotocol linked
def to-egg = slot-specifier(#egg, $anything, assignable: true, initial-value: 0, length: 2)
def to-hen = slot-specifier(#hen, $anything)
def hen-class = class(#hen, [$linked], [to-egg], intrinsic: #bird)
def egg-class = class(#egg, [], [to-hen])
;; The types are filled in once both classes exist.
to-egg.type := egg-class
to-hen.type := hen-class
print(hen-class.slots[0].type, " ", egg-class.slots[0].type) ; expect: $egg $hen
print(to-egg.assignable, " ", to-egg.initial-value, " ", to-egg.length) ; expect: true 0 2
print(to-hen.assignable, " ", to-hen.initial-value, " ", to-hen.length) ; expect: false false false
print(hen-class.superclass, " ", subtype?(hen-class, $linked)) ; expect: $anything true
defclass holder
  item is integer or false
def union = first($holder.slots).type
print(union is type-union, " ", kind(fun() class(#bad, [union], []))) ; expect: true class-error
defclass bigger-holder is holder
  spare
print(map(name, $bigger-holder.slots))  ; expect: [#spare]
