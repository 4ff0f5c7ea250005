;; A method is called directly if it is defined before there is an instance for it, and only then.
defclass early
defclass late
defclass later is late

def kind(x) #other
def things := [1]
def survey() print(map(fun(x) kind(x), things), " ", [7][0])

survey()
def kind(x is early) #early
def (x is early)[i] helper(i)
def helper(i) i + 1
things := [early(), later()]
survey()
def kind(x is late) #late
survey()
print(things[0][1])
; expect: [#other] 7
; expect: [#early, #other] 7
; expect: [#early, #late] 7
; expect: 2
