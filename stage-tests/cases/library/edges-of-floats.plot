;; The root fits a float, although the integer does not.
print(sqrt(expt(10, 400)))              ; expect: 1e200
;; The remainder of floor has the divisor's sign, and is what mod gives.
def q, r = floor(1.7, 0.1)
print(q, " ", r >= 0, " ", r = 1.7 mod 0.1) ; expect: 16 true true
;; The text of every power of two reads back as that float. .NET's own shortest text gets two of them wrong.
print(for k from -1074 to 1023 if float(string(expt(2.0, k))) ~= expt(2.0, k) then collect k) ; expect: []
print(float(string(1.0 / 0)) > 1e308)   ; expect: true
;; An odd power of a negative float is negative, however large the power.
print(expt(-1.0, 9007199254740993))     ; expect: -1.0
;; Just over half of the least float is nearer to it than to zero.
print(float((expt(2, 60) + 1) / expt(2, 1135))) ; expect: 5e-324
;; One of those two powers, as a constant in compiled code.
print(2.9802322387695312e-8 = 1 / expt(2, 25)) ; expect: true

def infinity = 1.0 / 0
def nan = 0.0 / 0
def huge = expt(10, 400)
def both(f)
  try
    def quotient, remainder = f()
    [quotient, remainder]
  on e is arithmetic-error #undefined

print(map(fun(x) float(string(x)), [infinity, - infinity, nan, -0.0])) ; expect: [infinity, -infinity, nan, -0.0]
print(try integer("infinity") on e is type-error #refused) ; expect: refused

;; Rounding and remainders.
print(both(fun() floor(1.0, infinity)), both(fun() floor(-1.0, infinity))) ; expect: [0, 1.0][-1, infinity]
print(both(fun() truncate(-1.0, infinity)), both(fun() round(- huge, infinity))) ; expect: [0, -1.0][0, -infinity]
print(map(fun(x) both(fun() round(x)), [infinity, nan, -2.5])) ; expect: [#undefined, #undefined, [-2, -0.5]]
print(map(fun(d) both(fun() floor(1.5, d)), [0, -0.0, nan])) ; expect: [#undefined, #undefined, #undefined]
print([-4.0 mod 2.0, 4.0 mod -2, 1.0 mod 0, infinity mod 1/3, 1/3 mod 0.0]) ; expect: [0.0, -0.0, nan, nan, nan]
print([1.0 mod 1/3, 9007199254740993 mod 2.0, both(fun() floor(4.0, -2))]) ; expect: [0.0, 1.0, [-2, -0.0]]

;; A rational beyond the range of floats.
print([1e-300 * huge, huge / 1e300, 1e300 / huge, 1 / huge / 1e-300]) ; expect: [1e100, 1e100, 1e-100, 1e-100]
print([0.0 * huge, infinity - huge, infinity / huge, expt(2, 1024) - 1.0e308 < 1e308]) ; expect: [0.0, infinity, infinity, true]
print([huge < infinity, huge = infinity, huge <= nan, huge >= nan, 1 / huge > 0.0]) ; expect: [true, false, false, false, true]

;; Roots and powers.
print([sqrt(1 / huge), sqrt(huge * huge), sqrt(-1 / huge), sqrt(-0.0)]) ; expect: [1e-200, infinity, nan, -0.0]
print([expt(huge, 1/2), expt(1 / huge, 0.5), expt(huge, 3.0), expt(huge, 0.0)]) ; expect: [1e200, 1e-200, infinity, 1.0]
print(abs(expt(huge, -1/4) / 1e-100 - 1) < 1e-15) ; expect: true
print([expt(-1.0, huge), expt(-2.0, huge + 1), expt(-2.0, -1 - huge), expt(-1, huge + 1)]) ; expect: [1.0, -infinity, -0.0, -1]
print(try expt(2, 1 << 40) on e is host-error e.message) ; expect: out of memory
