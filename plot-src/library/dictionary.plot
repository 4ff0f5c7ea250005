;; Dictionaries. The keys and values alternate in a stack, in the order they were added. That is the order of iteration,
;; so no hash ever shows in a result. An open-addressed index finds them: each of its slots is empty, or holds 31 bits of
;; a key's hash and where the key's value lies. A removed entry stays, with another key, until the index is next rebuilt.

defprimitive %new-index(size) is anything "Value.OfHost(new long[size.Bits])"
defprimitive %index-size(index) is small-integer : total, modest "Unsafe.As<long[]>(index.Host<object>()).Length"
defprimitive %digest-at(index, slot) is small-integer : total, modest "Unsafe.As<long[]>(index.Host<object>())[slot.Bits] >> 32"
defprimitive %entry-at(index, slot) is small-integer : total, modest "(int)Unsafe.As<long[]>(index.Host<object>())[slot.Bits]"
defprimitive %fill-index(index, slot, digest, entry) : total "Unsafe.As<long[]>(index.Host<object>())[slot.Bits] = digest.Bits << 32 | entry.Bits"
defprimitive %wrapped(index, slot) is small-integer : total, modest "slot.Bits & Unsafe.As<long[]>(index.Host<object>()).Length - 1"
defprimitive %home-slot(index, digest) is small-integer : total, modest "digest.Bits * Unsafe.As<long[]>(index.Host<object>()).Length >> 31"
defprimitive %scrambled(n) is small-integer : total, modest "(long)((ulong)n.Bits * 0x9E3779B97F4A7C15 >> 33)"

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

;; The slot of the index that leads to the key, or the empty one where it belongs.
def slot-for(d is dictionary, key, digest is small-integer)
  def index = d._index
  def probe(slot)
    def entry = %entry-at(index, slot)
    if entry = 0 or %digest-at(index, slot) = digest and same-key?(%element(d._entries, entry - 1), key)
      slot
    else probe(%wrapped(index, slot + 1))
  probe(%home-slot(index, digest))

def same-key?(stored, key) stored eq key or stored ~eq *removed* and stored = key

;; Where the key's value lies, or zero.
def entry-for(d is dictionary, key)
  def slot = slot-for(d, key, digest-of(key))
  %entry-at(d._index, slot)

def (d is dictionary)[key]
  def entry = entry-for(d, key)
  if entry = 0 then signal(key-error(#"the dictionary has no key ?(brief(key))")) else %element(d._entries, entry)

;; d[key, default: value]. Taking the keyword by position saves a list and a search on each call.
def (d is dictionary)[key, option is simple-name, fallback]
  if not option eq #default then signal(no-method-error(#"a dictionary's subscript takes default:, not ?(option):"))
  def entry = entry-for(d, key)
  if entry = 0 then fallback else %element(d._entries, entry)

;; The value of the key, or false.
def get(d is dictionary, key)
  def entry = entry-for(d, key)
  entry > 0 and %element(d._entries, entry)

;; The value of the key, which is first made and stored if there is none.
def ensure(d is dictionary, key, make) get(d, key) or (d[key] := make())

def (d is dictionary)[key] := item
  def digest = digest-of(key)
  def slot = slot-for(d, key, digest)
  def entry = %entry-at(d._index, slot)
  def entries = d._entries
  if entry > 0
    %set-element(entries, entry, item)
  else
    push(entries, key)
    push(entries, item)
    %fill-index(d._index, slot, digest, length(entries) - 1)
    if length(entries) > %index-size(d._index) then rebuild(d)
    item

;; Closes up the entries, and makes an index with room for them to grow.
def rebuild(d is dictionary)
  def entries = d._entries
  def old = d._index
  def index = %new-index(1 << %bit-length(length(d) * 3))
  def moves = d._removed > 0 and close-up(entries)
  for from-slot from 0 below %index-size(old)
    def entry = %entry-at(old, from-slot)
    def moved = if moves and entry > 0 then %entry-at(moves, entry >> 1) else entry
    def digest = %digest-at(old, from-slot)
    def place(slot) if %entry-at(index, slot) = 0 then %fill-index(index, slot, digest, moved) else place(%wrapped(index, slot + 1))
    if moved > 0 then place(%home-slot(index, digest))
  d._index := index
  d._removed := 0

;; Returns an index that says, for each entry in turn, where its value went.
def close-up(entries is stack)
  def moves = %new-index(length(entries) >> 1)
  def kept := 0
  for i = 0 then i + 2, while i < length(entries) if entries[i] ~eq *removed*
    entries[kept] := entries[i]
    entries[kept + 1] := entries[i + 1]
    %fill-index(moves, i >> 1, 0, kept + 1)
    kept := kept + 2
  while length(entries) > kept pop(entries)
  moves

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
