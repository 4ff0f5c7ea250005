module: defmodule shapes@
export: defclass base ()
  _cache = 1
export: def cached(b is base) b._cache
module: defmodule main@
  import: shapes
defclass left () is base
  _cache = 2
defclass right () is base
  _cache = 3
print(cached(left()), left()._cache, right()._cache) ; expect: 123

;; Neither a parameter of that name nor a function of the module's own is the inherited reader.
defclass given (_cache) is base
  _cache = _cache
def _cache(n is integer) n
print(given(4)._cache, cached(given(4)), _cache(5)) ; expect: 415

;; A slot that a template names is private in the same way.
defmacro defkeeper ?label is name =>
  `defclass ?label ()
     hoard = 1`
defkeeper keeper
defclass miser () is keeper
  hoard = 2
defclass dragon () is keeper
  hoard = 3
print(miser().hoard, dragon().hoard)    ; expect: 23
