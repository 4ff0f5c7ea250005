;; Entries that stay in a dictionary throughout a loop are each visited once.
def d = dictionary()
for i from 1 to 5 d[i] := i
def visited = stack()
for k => v in d
  if k is integer
    push(visited, k)
    remove(k, d)
    d[string(k)] := v
print(visited)                          ; expect: [1, 2, 3, 4, 5]
print(keys(d))                          ; expect: ["1", "2", "3", "4", "5"]

def numbered(count)
  def made = dictionary()
  for i from 1 to count made[i] := i
  made

;; Entries that are removed before their turn are not visited, and added ones are.
def ahead = numbered(6)
def seen = for k => v in ahead
  if k = 1
    remove(2, ahead)
    remove(4, ahead)
    for i from 100 below 200 ahead[i] := i
    for i from 100 below 199 remove(i, ahead)
    ahead[5] := #changed
  collect v
print(seen)                             ; expect: [1, 3, #changed, 6, 199]

;; A queue, whose storage is closed up many times.
def queue = numbered(3)
def total := 0
for k => v in queue
  remove(k, queue)
  total := total + v
  if k <= 997 then queue[k + 3] := k + 3
print(total, " ", queue)                ; expect: 500500 [=>]

;; Two loops and a stream keep their own places.
def shared = numbered(5)
def cursor = advance(advance(stream(shared)))
def churn()
  for i from 10 below 60 shared[i] := i
  for i from 10 below 60 remove(i, shared)
def pairs = for a in shared
  if a = 2 then remove(1, shared)
  collect for b in shared
    churn()
    collect 10 * a + b
print(pairs[0], pairs[-1], length(pairs), next(cursor)) ; expect: [11, 12, 13, 14, 15][52, 53, 54, 55]53

;; The library's loops are no different.
def mapped = numbered(5)
def renamed(v)
  if v is integer
    remove(v, mapped)
    mapped[string(v)] := string(v)
  v
print(map(renamed, mapped))             ; expect: [1, 2, 3, 4, 5, "1", "2", "3", "4", "5"]

;; A stream passes over an entry that is removed after it has moved there.
def thinned = numbered(6)
def reader = stream(thinned)
until end?(reader)
  def v = next(reader)
  write(v)
  advance(reader)
  remove(v + 1, thinned)
  for i from 10 below 10 * v thinned[i] := i
  for i from 10 below 10 * v remove(i, thinned)
print()                                 ; expect: 135
