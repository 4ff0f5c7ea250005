def d = [0.5 => "half", 2 => "two", 1e20 => "large", 'a' => "letter", #a => "name", -0.0 => "zero"]
print(d[1/2], " ", d[2.0], " ", d[100000000000000000000], " ", d['a'], " ", d[#a], " ", d[0]) ; expect: half two large letter name zero
print(contains?(d, 1/3), " ", contains?(d, "a"), " ", contains?(d, 97), " ", contains?(d, 1.0 / 0.0)) ; expect: false false false false
