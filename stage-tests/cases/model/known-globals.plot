;; A global that is known has a constant-definition, like a local one.
import: compiler

def k = 1 + 2
def counter := 0
defmacro value-of ?n is name => known-definition(n).value
defmacro kind-of ?n is name => quotation([lookup(get-local-compiler-scope(), n).class, known-definition(n) and true])
defmacro same? ?a is name , ?b is name => quotation(known-definition(a) eq known-definition(b))

print(value-of k, " ", same? k, k)      ; expect: 3 true
print(kind-of k)                        ; expect: [$variable-definition, true]
print(kind-of counter)                  ; expect: [$assignable-definition, false]
print(kind-of print)                    ; expect: [$constant-definition, true]
