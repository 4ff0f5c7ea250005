defprotocol pet
defprotocol noisy
defclass animal
defclass dog is pet, animal, noisy
defclass parrot is pet
def rex = dog()
print(rex is animal, " ", rex is pet, " ", rex is noisy, " ", rex is parrot) ; expect: true true true false
print($dog.superclass, " ", $parrot.superclass, " ", $animal.superclass) ; expect: $animal $anything $anything
print(member?($pet, $dog.protocols), " ", member?($animal, $dog.protocols)) ; expect: true false
print($dog is class, " ", $pet is protocol, " ", $pet is type, " ", dog is function) ; expect: true true true true
print($dog.name, " ", rex)              ; expect: dog dog()
