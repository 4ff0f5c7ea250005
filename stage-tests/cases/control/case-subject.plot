def noted(x)
  write("once ")
  x
def classify(x)
  case noted(x)
    "a", [1, 2] => #contents
    1 + 1 =>
      def answer = #two
      answer
    2 =>
      def answer = #never
      answer
print(classify([1, 2]))                 ; expect: once contents
print(classify(2.0))                    ; expect: once two
print(classify(3))                      ; expect: once false
