;;; Recursive calls on small integers.

(defun fib (n)
  (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))

(defun tak (x y z)
  (if (< y x) (tak (tak (1- x) y z) (tak (1- y) z x) (tak (1- z) x y)) z))

(format t "~a ~a~%" (fib 39) (tak 34 22 12))
