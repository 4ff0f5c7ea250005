def d = dictionary(#b, 1, #a, 2)
d[#b] := 3
d[#c] := false
print(list(keys(d)...), list(d...), d.length) ; expect: [#b, #a, #c][3, 2, false]3
print(contains?(d, #c), " ", contains?(d, #z), " ", d[#c, default: 0]) ; expect: true false false
remove(#b, d)
d[#b] := 4
print(d)                                ; expect: [#a => 2, #c => false, #b => 4]
print([1 => "one"][1.0], " ", [1/2 => "half"][0.5], " ", [1 => 2] = [1 => 2]) ; expect: one half true
defclass spot
  place
def (a is spot) = (b is spot) a.place = b.place
def hash(s is spot) hash(s.place)
print([spot(1) => "found"][spot(1)])    ; expect: found
