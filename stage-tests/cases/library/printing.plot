print(show(string()), string(1, 'c', "s", #n, true)) ; expect: ""1csntrue
print(show(#n), show('c'), show("s"), show(1/2), show(false)) ; expect: #n'c'"s"1/2false
print([$integer, $sequence, 1 .. 3])    ; expect: [$integer, $sequence, 1 .. 3]
def ring = [1, 2]
ring[1] := ring
def shared = [0]
print(ring, [shared, shared])           ; expect: [1, ...][[0], [0]]
defclass tag
  text
defclass holder
  item
print(holder(tag("a")))                 ; expect: holder(item: tag(text: "a"))
def string(t is tag) "<" + t.text + ">"
def t = tag("a")
print(t, holder(t), [t => t], #"?t", show(t)) ; expect: <a>holder(item: <a>)[<a> => <a>]<a><a>
