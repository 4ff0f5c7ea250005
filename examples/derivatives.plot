;; Symbolic differentiation. Each rule of algebra is one method, and method selection on
;; both operands does the case analysis. A constant is simply a number.

defclass formula : abstract

defclass unknown is formula
  letter is name

defclass sum is formula
  left
  right

defclass product is formula
  left
  right

defclass power is formula
  base
  exponent is integer

defclass sine is formula
  angle

defclass cosine is formula
  angle

;; A range of one integer lets a method select on a value.
def $zero = 0 .. 0
def $one = 1 .. 1

;;; Building formulas, simplified as they are made

def plus(a, b) sum(a, b)
def plus(a is number, b is number) a + b
def plus(a is zero, b is formula) b
def plus(a is formula, b is zero) a

def times(a is number, b is number) a * b
def times(a is formula, b is formula) product(a, b)
def times(a is formula, b is number) times(b, a)
def times(a is number, b is formula) scale(a, b)
def times(a is zero, b is formula) 0
def times(a is one, b is formula) b

;; A coefficient always stands on the left, where the next one can find it.
def scale(k, f) product(k, f)
def scale(k, f is product)
  if f.left is number then times(k * f.left, f.right) else product(k, f)

def raise(f, n) power(f, n)
def raise(f, n is zero) 1
def raise(f, n is one) f

defoperator **
  precedence: 145
  associativity: right
  infix: (f, n)

def (f is formula) ** (n is integer) raise(f, n)
def (a is formula) + (b is formula or number) plus(a, b)
def (a is number) + (b is formula) plus(a, b)
def (a is formula) * (b is formula or number) times(a, b)
def (a is number) * (b is formula) times(a, b)

;;; The derivative of f with respect to x

def derive(f is number, x) 0
def derive(f is unknown, x) if f eq x then 1 else 0
def derive(f is sum, x) derive(f.left, x) + derive(f.right, x)
def derive(f is product, x) derive(f.left, x) * f.right + f.left * derive(f.right, x)
def derive(f is power, x) f.exponent * f.base ** (f.exponent - 1) * derive(f.base, x)
def derive(f is sine, x) cosine(f.angle) * derive(f.angle, x)
def derive(f is cosine, x) -1 * sine(f.angle) * derive(f.angle, x)

;;; Printing, with no more parentheses than are needed

def tightness(f) 4
def tightness(f is power) 3
def tightness(f is product) 2
def tightness(f is sum) 1

def operand(f, least) if tightness(f) < least then #"(?f)" else string(f)

def string(f is unknown) string(f.letter)
def string(f is sum) string(f.left, " + ", f.right)
def string(f is product) string(operand(f.left, 2), " * ", operand(f.right, 2))
def string(f is power) string(operand(f.base, 4), " ** ", f.exponent)
def string(f is sine) #"sin(?(f.angle))"
def string(f is cosine) #"cos(?(f.angle))"

def x = unknown(#x)
def y = unknown(#y)
def parabola = 3 * x ** 2 + 2 * x + 1

print(parabola)                         ; expect: 3 * x ** 2 + 2 * x + 1
print(derive(parabola, x))              ; expect: 6 * x + 2
print(derive(derive(parabola, x), x))   ; expect: 6
print(derive((x + 1) ** 3, x))          ; expect: 3 * (x + 1) ** 2
print(derive(x * sine(x), x))           ; expect: sin(x) + x * cos(x)
print(derive(cosine(2 * x), x))         ; expect: -2 * sin(2 * x)
print(derive(x * y + x, y))             ; expect: x

;;; Newton's method on a polynomial, in exact arithmetic

def value-at(f is number, bindings) f
def value-at(f is unknown, bindings) bindings[f.letter]
def value-at(f is sum, bindings) value-at(f.left, bindings) + value-at(f.right, bindings)
def value-at(f is product, bindings) value-at(f.left, bindings) * value-at(f.right, bindings)
def value-at(f is power, bindings) expt(value-at(f.base, bindings), f.exponent)

def approach-root(f, x, start, rounds)
  def slope = derive(f, x)
  def improve(guess)
    def here = [x.letter => guess]
    guess - value-at(f, here) / value-at(slope, here)
  for guess = start then improve(guess), k from 1 to rounds
    collect guess

print(approach-root(x ** 2 + -2, x, 1, 4)) ; expect: [1, 3/2, 17/12, 577/408]
