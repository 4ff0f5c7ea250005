def n = 2
print([], [1 => "a", n => "b"])         ; expect: [][1 => "a", 2 => "b"]
print([=>] is dictionary, " ", [=>].length) ; expect: true 0
print(#\+, " ", #\if, " ", #[])         ; expect: + if []
print(#[n, ?n, 'c', 2.5])               ; expect: [#n, 2, 'c', 2.5]
print(#"?n, ?(n * 2), ?(list(n, #n)), (what?)") ; expect: 2, 4, [2, #n], (what?)
print(list([]..., 1, stack(2, 3)..., [#k => 4]...)) ; expect: [1, 2, 3, 4]
