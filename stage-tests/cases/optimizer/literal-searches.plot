;; A search of a list of literals compares with =, and evaluates what it seeks once.
def known?(x) member?(x, [#red, 'r', "text", 2, 1/2])
print(for x in [#red, #blue, 'r', "te" + "xt", 2.0, 0.5, false, []] collect known?(x))
; expect: [true, false, true, true, true, true, false, false]
print(member?(write("once "), []))      ; expect: once false

;; Where nothing is known of the operands, names, characters and booleans still equal only themselves.
def things = keys([#a => 0, 'a' => 0, 97 => 0, true => 0, false => 0, "a" => 0])
print(for a in things collect length(for b in things + [97.0] if a = b then collect b)) ; expect: [1, 1, 2, 1, 1, 1]
print(for a in things collect length(for b in things if a ~= b then collect b)) ; expect: [5, 5, 5, 5, 5, 5]

;; A test for a boolean evaluates its operand once.
def noted(x)
  write("once ")
  x

print(for x in things[2 .. 3] collect noted(x) is boolean) ; expect: once once [false, true]
