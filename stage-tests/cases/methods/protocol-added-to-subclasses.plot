defprotocol shiny
defprotocol polished is shiny
defclass metal
defclass gold is metal
def look(x) #dull
def look(x is shiny) #shiny
def report(x) [look(x), x is shiny]
for k from 1 to 2
  write(report(gold()))
  add-protocol($metal, $polished)
print()                                 ; expect: [#dull, false][#shiny, true]
add-protocol($integer, $shiny)
print(report(1), report(expt(2, 80)), report(1.5)) ; expect: [#shiny, true][#shiny, true][#dull, false]
