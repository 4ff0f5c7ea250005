(defun square (x) (* x x))              ; error: `def square(x) x * x`
