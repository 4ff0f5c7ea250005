;; A collection's inferred contents include what is stored through any alias.
def total(items) reduce(\+, 0, items)
def spread(rest: items) items

def aliased = [1, 2]
spread([aliased]...)[0][0] := 0.5
print(total(aliased))

def pushed = stack(1)
map(push, [pushed], [1/2])
print(total(pushed))

def table = [#a => 1]
def either = if total(aliased) > 0 then table else aliased
either[#b] := "two"
print(for x in table collect x, table[#c, default: 'c'])

def copy = sort(map(_ * 2, [2, 1]))
copy[0] := 1 << 64
print(copy[0] + copy[1], " ", reverse(copy)[0 .. 0] + ["end"])
print(try stack()[0] on e is index-error "empty")

; expect: 2.5
; expect: 3/2
; expect: [1, "two"]c
; expect: 18446744073709551620 [4, "end"]
; expect: empty
