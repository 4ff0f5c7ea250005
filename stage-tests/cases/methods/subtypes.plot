defprotocol living
defprotocol animate is living
defclass animal is animate
defclass dog is animal
print(subtype?($dog, $animal), " ", subtype?($animal, $dog), " ", subtype?($dog, $dog)) ; expect: true false true
print(subtype?($dog, $living), " ", subtype?($animate, $living), " ", subtype?($living, $animate)) ; expect: true true false
print(subtype?(1 .. 2, 0 .. 9), " ", subtype?(0 .. 9, 1 .. 2), " ", subtype?(0 .. 9, $number)) ; expect: true false true
print(subtype?($living, $anything))     ; expect: true
def narrowest(x is integer or string or false) #wide
def narrowest(x is integer or false) #narrow
print(narrowest(1), " ", narrowest("s")) ; expect: narrow wide
