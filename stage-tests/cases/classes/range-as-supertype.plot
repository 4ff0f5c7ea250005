def $digit = 0 .. 9
defclass numeral is digit               ; error-anywhere: class
