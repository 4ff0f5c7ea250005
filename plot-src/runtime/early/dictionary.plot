;; Dictionaries. The keys and values alternate in a stack, in the order they were added. That is the order of iteration,
;; so no hash ever shows in a result. A removed entry stays, with its key unset, until the index is next rebuilt.
;;
;; The index is open-addressed, and its size is a power of two. A key's digest times that size is its address: the upper
;; half is the slot where its search starts, and the lower half its tag, whose low bits are zero. A slot holds 0, or a
;; tag plus the number of an entry, from 1. So the tag rules out most other keys unseen. A removal may leave a bare tag.
;;
;; A loop's state is the serial number of an entry: the position that it would have if the stack had never been closed up.
;; So a loop keeps its place through any change, and the dictionary need not know which loops are under way.

export: defprimitive %new-index(size) is host-object "Value.OfHost(new uint[size.Bits])"
defprimitive %index-size(index) is small-integer : total, modest "index.Known<uint[]>().Length"
defprimitive %word-at(index, slot is small-integer) is small-integer : total "index.Known<uint[]>()[slot]"
defprimitive %set-word(index, slot is small-integer, word is small-integer) : total "index.Known<uint[]>()[slot] = (uint)word"
defprimitive %address(digest is small-integer, size is small-integer) is small-integer : total
  "(long)((ulong)digest * 0x9E3779B97F4A7C15 >> 32) * size"
defprimitive %untagged(word is small-integer, address is small-integer) is small-integer : total "(uint)(word ^ address)"

;; A table from keys to values, which keeps their order. Keys compare with = and hash.
export-plot: defclass dictionary constructor: %dictionary () is collection, keyed-sequence
  _entries is stack = %new-stack()
  _index is host-object := %new-index(8)
  _removed is small-integer := 0
  _numbering is numbering or boolean := false ; false until a loop begins, and then true until the stack is closed up

;; A dictionary of alternating keys and values.
export-plot: def dictionary(rest: entries is anything) with-entries(entries)
def dictionary() %dictionary()

export: def %dictionary-of(rest: entries) with-entries(entries)

def with-entries(entries is list)
  if length(entries) & 1 = 1 then signal(no-method-error("dictionary needs a value after each key"))
  def d = %dictionary()
  for i = 0 then i + 2, while i < length(entries) put(d, entries[i], entries[i + 1])
  d

;; The = of names and characters is sealed, so no program's method of hash could matter.
def digest-of(key)
  def digest = if key is simple-name then hash(key.spelling) elseif key is character then code(key) else hash(key)
  if digest is small-integer then digest else %check(hash(%check(digest, $integer)), $small-integer)

def address-of(key, index) %address(if key is small-integer then key else digest-of(key), %index-size(index))

defprimitive %home-slot(address is small-integer) is small-integer : total, modest "address >> 32"
export: defprimitive %identical?(a, b) is boolean : total "a.Is(b)"

;; Where in the stack the key's value lies. If it is absent, the complement of its address.
def entry-for(d is dictionary, key)
  def index = d._index
  def size = %index-size(index)
  def plain = if key is simple-name then key.spelling else key ; the usual keys need no call
  def address = %address(if plain is small-integer then plain elseif plain is string then hash(plain) else digest-of(key), size)
  def probe(slot)
    def word = %word-at(index, slot)
    def number = %untagged(word, address)
    if word = 0 then (if size > 1 then \~(address) else entry-for(with-index(d), key))
    elseif number > 0 and number < size and (%identical?(%element(d._entries, 2 * number - 2), key) or has-key?(d, number, key))
      2 * number - 1
    else probe((slot + 1) & (size - 1))
  probe(%home-slot(address))

def has-key?(d is dictionary, number is small-integer, key)
  def stored = %element(d._entries, 2 * number - 2)
  if stored eq key or stored = key then true else false

;; The first slot, from where an address starts, that holds an entry's number; or for 0, that holds none.
def slot-with(index, address is small-integer, number is small-integer)
  def mask = %index-size(index) - 1
  def search(slot) if %word-at(index, slot) & mask = number then slot else search((slot + 1) & mask)
  search(%home-slot(address))

def enter-word(index, address is small-integer, number is small-integer)
  %set-word(index, slot-with(index, address, 0), address | number)

def (d is dictionary)[key]
  def entry = entry-for(d, key)
  if entry < 0 then signal(key-error(#"the dictionary has no key ?(brief(key))")) else %element(d._entries, entry)

;; The value of the key, or false.
export: def get(d is dictionary, key)
  def entry = entry-for(d, key)
  entry > 0 and %element(d._entries, entry)

;; The value of the key, which is first made and stored if there is none.
export: def ensure(d is dictionary, key, make) get(d, key) or (d[key] := make())

def (d is dictionary)[key] := item put(d, key, item)

export: def put(d is dictionary, key, item)
  def entry = entry-for(d, key)
  if entry > 0 then %set-element(d._entries, entry, item) else add-entry-at(d, \~(entry), key, item)

def add-entry-at(d is dictionary, address is small-integer, key, item)
  def entries = d._entries
  push(entries, key)
  push(entries, item)
  enter-word(d._index, address, length(entries) >> 1)
  if length(entries) >= %index-size(d._index) then rebuild(d)
  item

;; Closes up the entries, and makes an index with room for them to grow.
def rebuild(d is dictionary)
  def entries = d._entries
  def index = %new-index(1 << %bit-length(length(d) * 3 + 4))
  def kept := 0
  if d._removed > 0 and d._numbering then d._numbering := numbering-once-closed(d)
  for i = 0 then i + 2, while i < length(entries) if %set?(%element(entries, i))
    %set-element(entries, kept, %element(entries, i))
    %set-element(entries, kept + 1, %element(entries, i + 1))
    kept := kept + 2
    enter-word(index, address-of(%element(entries, kept - 2), index), kept >> 1)
  while length(entries) > kept pop(entries)
  d._index := index
  d._removed := 0

;; Whether d has an entry for the key.
export-plot: def contains?(d is dictionary, key is anything) entry-for(d, key) > 0

;; A list of the keys, in the order they were added.
export-plot: def keys(d is dictionary)
  def entries = d._entries
  for i = 0 then i + 2, while i < length(entries) if %set?(entries[i]) then collect entries[i]

def length(d is dictionary) (length(d._entries) >> 1) - d._removed

def next-live(d is dictionary, i is small-integer)
  if i < length(d._entries) and not %set?(d._entries[i]) then next-live(d, i + 2) else i

;; These keep the methods for loops small enough for the JIT to inline. The last gives the key of the entry at a position,
;; for an offset of 0, or for 1 its value.
defprimitive %numbered?(d) is boolean : total "Instance.Slot(d, 3).Ref.ClassId is not (BuiltIn.True or BuiltIn.False)"
defprimitive %past-entries?(d, i is small-integer) is boolean : total "i >= Unsafe.As<Vector>(Instance.Slot(d, 0).Ref).Count"
defprimitive %entry-part(d, i is small-integer, offset is small-integer) is anything
  "Instance.Slot(d, 0).Ref is var v && Vector.At(v, i & -2, 0).IsSet ? Vector.At(v, i & -2 | offset, 0) : Value.Unset.Checked(Name.Of(\"a removed entry\"), 0)"

def start-iteration(d is dictionary)
  if not d._numbering then d._numbering := true
  if %numbered?(d) then step-to(d._numbering, next-live(d, 0)) else next-live(d, 0)
def end?(d is dictionary, i is small-integer) %past-entries?(d, if %numbered?(d) then position-near(d, i) else i)
def next-key(d is dictionary, i is small-integer) %entry-part(d, if %numbered?(d) then position-of(d, i) else i, 0)
def next(d is dictionary, i is small-integer) %entry-part(d, if %numbered?(d) then position-of(d, i) else i, 1)

def advance(d is dictionary, i is small-integer)
  if %numbered?(d) then numbered-advance(d, i) else next-live(d, (i & 0x7FFFFFFE) + 2)
