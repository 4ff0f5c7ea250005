print(map(class, [1, expt(2, 70), 1/2, 1.5, 'c', "s"])) ; expect: [$integer, $integer, $ratio, $float, $character, $string]
print(map(class, [true, false, [], stack(), [=>], 1 .. 2])) ; expect: [$true, $false, $list, $stack, $dictionary, $range]
print(#a is simple-name, " ", #a is name, " ", keyword("a") is keyword, " ", @plot@ is module) ; expect: true true true true
print($double eq $float, " ", $floating-point eq $float) ; expect: true true
defclass parent
defclass child is parent
print(child().class, " ", $child.class) ; expect: $child $class
