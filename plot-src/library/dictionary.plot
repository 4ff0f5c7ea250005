;; Dictionaries. The entries lie in three stacks in the order they were added, which is the order of iteration, so no
;; hash ever shows in a result. An open-addressed index finds them. A removed entry stays, without its hash, until the
;; index is next rebuilt.

defprimitive %new-index(size) is anything "Value.OfHost(new int[size.Bits])"
defprimitive %index-at(index, i) is small-integer : total, modest "index.Host<int[]>()[i.Bits]"
defprimitive %set-index-at(index, i, entry) : total "index.Host<int[]>()[i.Bits] = (int)entry.Bits"

;; Spreads a hash over the slots of an index, whose size is a power of two.
defprimitive %home-slot(index, digest) is small-integer : total, modest
  "(long)((ulong)digest.Bits * 0x9E3779B97F4A7C15 >> 32) & index.Host<int[]>().Length - 1"
defprimitive %next-slot(index, i) is small-integer : total, modest "i.Bits + 1 & index.Host<int[]>().Length - 1"
defprimitive %index-size(index) is small-integer : total, modest "index.Host<int[]>().Length"

export: defclass dictionary constructor: %dictionary () is collection, keyed-sequence
  _keys is stack := stack()
  _items is stack := stack()
  _hashes is stack := stack()
  _index := %new-index(8)               ; in each slot an entry's number plus one, or zero
  _count is integer := 0

;; A dictionary of alternating keys and values.
export: def dictionary(rest: entries is anything) %dictionary-of(entries...)

def %dictionary-of(rest: entries)
  if length(entries) & 1 = 1 then signal(no-method-error("dictionary needs a value after each key"))
  def d = %dictionary()
  for i = 0 then i + 2, while i < length(entries) d[entries[i]] := entries[i + 1]
  d

def digest-of(key)
  def digest = hash(key)
  if digest is small-integer then digest else hash(%check(digest, $integer))

;; The slot of the index that leads to the key, or the empty one where it belongs.
def slot-for(d is dictionary, key, digest)
  def index = d._index
  def probe(slot)
    def entry = %index-at(index, slot) - 1
    if entry < 0 or d._hashes[entry] eq digest and (d._keys[entry] eq key or d._keys[entry] = key)
      slot
    else probe(%next-slot(index, slot))
  probe(%home-slot(index, digest))

;; The number of the key's entry, or -1.
def entry-for(d is dictionary, key) %index-at(d._index, slot-for(d, key, digest-of(key))) - 1

def (d is dictionary)[key]
  def entry = entry-for(d, key)
  if entry < 0 then signal(key-error(#"the dictionary has no key ?(brief(key))")) else d._items[entry]

;; d[key, default: value]. Taking the keyword by position saves a list and a search on each call.
def (d is dictionary)[key, option is simple-name, fallback]
  if not option eq #default then signal(no-method-error(#"a dictionary's subscript takes default:, not ?(option):"))
  def entry = entry-for(d, key)
  if entry < 0 then fallback else d._items[entry]

;; The value of the key, or false.
def get(d is dictionary, key)
  def entry = entry-for(d, key)
  entry >= 0 and d._items[entry]

;; The value of the key, which is first made and stored if there is none.
def ensure(d is dictionary, key, make) get(d, key) or (d[key] := make())

def (d is dictionary)[key] := item
  def digest = digest-of(key)
  def slot = slot-for(d, key, digest)
  def entry = %index-at(d._index, slot) - 1
  if entry >= 0
    d._items[entry] := item
  else
    push(d._keys, key)
    push(d._items, item)
    push(d._hashes, digest)
    d._count := d._count + 1
    %set-index-at(d._index, slot, length(d._keys))
    if length(d._keys) * 2 > %index-size(d._index) then rebuild(d)
    item

def rebuild(d is dictionary)
  if d._count < length(d._keys)
    def live(entries) %stack-of(for x in entries, digest in d._hashes if digest then collect x)
    d._keys := live(d._keys)
    d._items := live(d._items)
    d._hashes := live(d._hashes)
  def index = %new-index(1 << %bit-length(d._count * 3))
  for entry => digest in d._hashes
    def slot := %home-slot(index, digest)
    until %index-at(index, slot) = 0 slot := %next-slot(index, slot)
    %set-index-at(index, slot, entry + 1)
  d._index := index

export: def contains?(d is dictionary, key is anything) entry-for(d, key) >= 0

;; Returns whether the key was there.
export: def remove(key is anything, d is dictionary)
  def entry = entry-for(d, key)
  if entry >= 0
    d._keys[entry] := d._items[entry] := d._hashes[entry] := false
    d._count := d._count - 1
    true

export: def keys(d is dictionary) for key => item in d collect key

def length(d is dictionary) d._count

def next-live(d is dictionary, entry) if entry < length(d._hashes) and not d._hashes[entry] then next-live(d, entry + 1) else entry

def start-iteration(d is dictionary) next-live(d, 0)
def end?(d is dictionary, entry) entry >= length(d._hashes)
def next(d is dictionary, entry) d._items[entry]
def next-key(d is dictionary, entry) d._keys[entry]
def advance(d is dictionary, entry) next-live(d, entry + 1)

def (a is dictionary) = (b is dictionary)
  length(a) = length(b) and every?(fun(key) contains?(b, key) and a[key] = b[key], keys(a))

def hash(d is dictionary) reduce(fun(sum, key) sum + (hash(key) & 0xFFFFFFFF), 0, keys(d))
