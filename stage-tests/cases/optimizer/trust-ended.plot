;; Each change comes in the middle of a loop, from a text that the optimizer cannot see. What was made before it still works.
import: compiler

defprotocol marked
defclass shape (side)
  side := side

def area(s is shape) s.side * s.side
def kind(s) "plain"
def kind(s is marked) "marked"
def scale(n) n * 2

def counter(step)
  def sum := 0
  fun() sum := sum + scale(step)

def shapes = stack(shape(2))
def sizes = list#(2, 1)
def tick = counter(1)
def limit := 1

def survey() [map(area, shapes), kind(shapes[0]), sizes[0] + sizes[1], tick(), limit + 1]

for text in ["1", "def scale(n is integer) n / 4", "defclass disc is shape", "def area(d is disc) 3.5", "push(shapes, disc(1))",
             "add-protocol($shape, $marked)", "sizes[0] := 0.5", "shapes[0].side := 1/2", "limit := 1 << 64"]
  eval(token-stream(text))
  print(survey())
; expect: [[4], "plain", 2, 2, 2]
; expect: [[4], "plain", 2, 9/4, 2]
; expect: [[4], "plain", 2, 5/2, 2]
; expect: [[4], "plain", 2, 11/4, 2]
; expect: [[4, 3.5], "plain", 2, 3, 2]
; expect: [[4, 3.5], "marked", 2, 13/4, 2]
; expect: [[4, 3.5], "marked", 1.5, 7/2, 2]
; expect: [[1/4, 3.5], "marked", 1.5, 15/4, 2]
; expect: [[1/4, 3.5], "marked", 1.5, 4, 18446744073709551617]
