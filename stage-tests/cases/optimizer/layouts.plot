;; Slots that are stored unboxed still print, overflow, and know when they have no value.
defclass account (balance, rate)
  balance := balance
  rate = rate
  open? := true
  next := false

defclass eager (n) is account(n, 0.5)
  seen = string(this)
  twice = n * 2

defclass failure (message, code) is error(message)
  code = code

def a = account(4611686018427387904, 1.5)
a.next := account(1, 2.5)
a.balance := a.balance * 2
a.open? := false
print(a)
print(eager(3).seen)
print(map(rate, [a, a.next, eager(1)]))
print(try signal(failure("no", 7)) on e is failure e)

; expect: account(balance: 9223372036854775808, rate: 1.5, open?: false, next: account(balance: 1, rate: 2.5, open?: true, next: false))
; expect: eager(balance: 3, rate: 0.5, open?: true, next: false, seen: <uninitialized>, twice: <uninitialized>)
; expect: [1.5, 2.5, 0.5]
; expect: failure(message: "no", code: 7)
