;; Dictionaries. The keys and values alternate in a stack, in the order they were added. That is the order of iteration,
;; so no hash ever shows in a result. A removed entry stays, with another key, until the index is next rebuilt.
;;
;; The index is open-addressed, and its size is a power of two. Each slot is empty or holds a word: below the size, the
;; number of an entry, from 1; above it, the high bits of the key's digest, which rule out most other keys unseen.

defprimitive %new-index(size) is anything "Value.OfHost(new int[size.Bits])"
defprimitive %index-size(index) is small-integer : total, modest "Unsafe.As<int[]>(index.Host<object>()).Length"
defprimitive %word-at(index, slot) is small-integer : total, modest "Unsafe.As<int[]>(index.Host<object>())[slot.Bits]"
defprimitive %set-word(index, slot, word) : total "Unsafe.As<int[]>(index.Host<object>())[slot.Bits] = (int)word.Bits"
defprimitive %scrambled(n) is small-integer : total, modest
  "(ulong)n.Bits * 0x9E3779B97F4A7C15 is var mixed ? (long)((mixed ^ mixed >> 29) * 0xBF58476D1CE4E5B9 >> 33) : 0"
defprimitive %low-bits(n, size) is small-integer : total, modest "n.Bits & size.Bits - 1"

export: defclass dictionary constructor: %dictionary () is collection, keyed-sequence
  _entries is stack := %new-stack()
  _index := %new-index(8)
  _removed is small-integer := 0

defclass removal

def *removed* = removal()

;; A dictionary of alternating keys and values.
export: def dictionary(rest: entries is anything) %dictionary-of(entries...)

def %dictionary-of(rest: entries)
  if length(entries) & 1 = 1 then signal(no-method-error("dictionary needs a value after each key"))
  def d = %dictionary()
  for i = 0 then i + 2, while i < length(entries) d[entries[i]] := entries[i + 1]
  d

def digest-of(key)
  def digest = hash(key)
  %scrambled(if digest is small-integer then digest else hash(%check(digest, $integer)))

;; Where in the stack the value lies that a word leads to; -1 for the empty word.
defprimitive %value-position(word, size) is small-integer : total, modest "2 * (word.Bits & size.Bits - 1) - 1"

;; The slot of the index that leads to the key, or the empty one where it belongs.
def slot-for(d is dictionary, key, digest is small-integer)
  def index = d._index
  def size = %index-size(index)
  def probe(slot)
    def word = %word-at(index, slot)
    if word = 0 or word | (size - 1) = digest | (size - 1) and same-key?(%element(d._entries, %value-position(word, size) - 1), key)
      slot
    else probe(%low-bits(slot + 1, size))
  probe(%low-bits(digest, size))

def enter-word(index, slot, digest is small-integer, number is small-integer)
  %set-word(index, slot, digest & ~ (%index-size(index) - 1) | number)

def same-key?(stored, key) if stored eq key or stored ~eq *removed* and stored = key then true else false

;; Where the key's value lies, or -1.
def entry-for(d is dictionary, key)
  def slot = slot-for(d, key, digest-of(key))
  %value-position(%word-at(d._index, slot), %index-size(d._index))

def (d is dictionary)[key]
  def entry = entry-for(d, key)
  if entry < 0 then signal(key-error(#"the dictionary has no key ?(brief(key))")) else %element(d._entries, entry)

;; d[key, default: value]. Taking the keyword by position saves a list and a search on each call.
def (d is dictionary)[key, option is simple-name, fallback]
  if not option eq #default then signal(no-method-error(#"a dictionary's subscript takes default:, not ?(option):"))
  def entry = entry-for(d, key)
  if entry < 0 then fallback else %element(d._entries, entry)

;; The value of the key, or false.
def get(d is dictionary, key)
  def entry = entry-for(d, key)
  entry > 0 and %element(d._entries, entry)

;; The value of the key, which is first made and stored if there is none.
def ensure(d is dictionary, key, make) get(d, key) or (d[key] := make())

def (d is dictionary)[key] := item
  def digest = digest-of(key)
  def slot = slot-for(d, key, digest)
  def entry = %value-position(%word-at(d._index, slot), %index-size(d._index))
  def entries = d._entries
  if entry > 0
    %set-element(entries, entry, item)
  else
    push(entries, key)
    push(entries, item)
    enter-word(d._index, slot, digest, length(entries) >> 1)
    if length(entries) * 3 > %index-size(d._index) * 4 then rebuild(d)
    item

;; Closes up the entries, and makes an index with room for them to grow.
def rebuild(d is dictionary)
  def entries = d._entries
  def index = %new-index(1 << %bit-length(length(d) * 2 + 4))
  def size = %index-size(index)
  def kept := 0
  for i = 0 then i + 2, while i < length(entries) if entries[i] ~eq *removed*
    def digest = digest-of(entries[i])
    def free-slot(slot) if %word-at(index, slot) = 0 then slot else free-slot(%low-bits(slot + 1, size))
    entries[kept] := entries[i]
    entries[kept + 1] := entries[i + 1]
    kept := kept + 2
    enter-word(index, free-slot(%low-bits(digest, size)), digest, kept >> 1)
  while length(entries) > kept pop(entries)
  d._index := index
  d._removed := 0

export: def contains?(d is dictionary, key is anything) entry-for(d, key) > 0

;; Returns whether the key was there.
export: def remove(key is anything, d is dictionary)
  def entry = entry-for(d, key)
  if entry > 0
    d._entries[entry - 1] := *removed*
    d._entries[entry] := false
    d._removed := d._removed + 1
    true

export: def keys(d is dictionary) for key => item in d collect key

def length(d is dictionary) (length(d._entries) >> 1) - d._removed

def next-live(d is dictionary, i is small-integer)
  if i < length(d._entries) and d._entries[i] eq *removed* then next-live(d, i + 2) else i

def start-iteration(d is dictionary) next-live(d, 0)
def end?(d is dictionary, i) i >= length(d._entries)
def next(d is dictionary, i) d._entries[i + 1]
def next-key(d is dictionary, i) d._entries[i]
def advance(d is dictionary, i) next-live(d, i + 2)

def (a is dictionary) = (b is dictionary)
  length(a) = length(b) and every?(fun(key) contains?(b, key) and a[key] = b[key], keys(a))

def hash(d is dictionary) reduce(fun(sum, key) sum + (hash(key) & 0xFFFFFFFF), 0, keys(d))
