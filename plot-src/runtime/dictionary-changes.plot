;; Removing from a dictionary, while loops over it keep their places. early/dictionary.plot describes the layout.

;; The serial numbers of the entries that were kept when the stack was last closed up. Those added since exceed their
;; positions by the gap.
defclass numbering
  serials is stack
  gap is small-integer
  latest-serial is small-integer := -1  ; the entry that a loop last stepped to, which saves searching for it
  latest-position is small-integer := 0

def numbering-once-closed(d is dictionary)
  def entries = d._entries
  def before = if %numbered?(d) then d._numbering else numbering(%new-stack(), 0)
  def kept = %new-stack()
  for i = 0 then i + 2, while i < length(entries) if %set?(%element(entries, i)) then push(kept, serial-at(before, i))
  numbering(kept, before.gap + 2 * d._removed)

;; Returns whether the key was there.
export-plot: def remove(key is anything, d is dictionary)
  def entry = entry-for(d, key)
  if entry > 0
    def index = d._index
    def entries = d._entries
    vacate(index, slot-with(index, address-of(key, index), (entry + 1) >> 1))
    %set-element(entries, entry - 1, %unset())
    %set-element(entries, entry, false)
    d._removed := d._removed + 1
    true

;; Leaves a word with no number, which searches pass. But if the next slot is empty, none needs to, and this is emptied too.
def vacate(index, slot is small-integer)
  def size = %index-size(index)
  %set-word(index, slot, if %word-at(index, (slot + 1) & (size - 1)) = 0 then 0 else size)

;; The state of the first entry, from a state on, that has not been removed.
def live-state(d is dictionary, state is small-integer) if state = 0 then start-iteration(d) else advance(d, state - 2)

;;; Loops over a dictionary that has been closed up

def serial-at(n is numbering, i is small-integer) if i >> 1 < length(n.serials) then n.serials[i >> 1] else i + n.gap

def step-to(n is numbering, i is small-integer)
  n.latest-position := i
  n.latest-serial := serial-at(n, i)

def numbered-advance(d is dictionary, serial is small-integer)
  def n = d._numbering
  if serial = n.latest-serial
    step-to(n, next-live(d, (n.latest-position & 0x7FFFFFFE) + 2))
  else step-to(n, next-live(d, position-from(n, (serial & 0xFFFFFFFFFFFFFE) + 2)))

;; The position of the first entry whose serial number is at least this.
def position-near(d is dictionary, serial is small-integer)
  def n = d._numbering
  if serial = n.latest-serial then n.latest-position else position-from(n, serial) & 0x7FFFFFFF

;; The position of the entry with this serial number.
def position-of(d is dictionary, serial is small-integer)
  def n = d._numbering
  if serial = n.latest-serial then n.latest-position else exact-position(n, serial) & 0x7FFFFFFF

def position-from(n is numbering, serial is small-integer)
  def search(low, high)
    def middle = (low + high) >> 1
    if low = high then 2 * low elseif n.serials[middle] < serial then search(middle + 1, high) else search(low, middle)
  if serial - n.gap >= 2 * length(n.serials) then serial - n.gap else search(0, length(n.serials))

def exact-position(n is numbering, serial is small-integer)
  def i = position-from(n, serial)
  if serial-at(n, i) = serial then i else %checked(%unset(), #\"a removed entry")
