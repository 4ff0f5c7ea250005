;; Hash tables: counting under string keys, and adding and removing integer keys.

def next-random(seed) seed * 48271 mod 2147483647

def count-words(draws)
  def words = for n from 0 below 20000 collect string("word", n)
  def counts = dictionary()
  for n from 0 below draws, seed = 1 then next-random(seed)
    def word = words[seed mod words.length]
    counts[word] := counts[word, default: 0] + 1
  def squares := 0
  for count in counts
    squares := squares + count * count
  squares

def toggle-keys(draws)
  def present = dictionary()
  for n from 0 below draws, seed = 2 then next-random(seed)
    def key = seed mod 200000
    if contains?(present, key) then remove(key, present) else present[key] := n
  def total := 0
  for key => value in present
    total := total + key + value
  total

print(count-words(5000000), " ", toggle-keys(5000000))
