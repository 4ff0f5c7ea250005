;; The memory reserve has two parts. When memory runs out, the kernel gives up the first, so that cleanups and handlers can
;; run. A program may use that up too, so the second is kept for the last report and for .NET's own shutdown.

def *handlers-megabytes* = 12
def *ending-megabytes* = 4

defprimitive %hold-for-handlers(megabytes is integer) "MemoryReserve.ForHandlers = MemoryReserve.Take(megabytes)"
defprimitive %held-for-handlers?() is boolean "MemoryReserve.ForHandlers != null"

;; On the pinned heap, since a second large object would start a full collection.
defprimitive %hold-for-ending(megabytes is integer) "MemoryReserve.ForEnding = MemoryReserve.Take(megabytes, pinned: true)"
defprimitive release-memory-reserve() "MemoryReserve.ReleaseForEnding()"

defprimitive %room-for?(megabytes is integer) is boolean "MemoryReserve.Take(megabytes) != null"
defprimitive %reclaim() "MemoryReserve.Reclaim()"

def hold-memory-reserve()
  %hold-for-handlers(*handlers-megabytes*)
  %hold-for-ending(*ending-megabytes*)

;; How often the handlers' part has been found missing since it was last held.
def *renewals* := 0

;; Takes the handlers' part back, if as much again stays free. Looking costs a full collection, so it soon backs off.
def renew-memory-reserve()
  if not %held-for-handlers?()
    *renewals* := *renewals* + 1
    if *renewals* <= 8 or (*renewals* & (*renewals* - 1)) = 0
      %reclaim()
      if %room-for?(2 * *handlers-megabytes*)
        %reclaim()
        %hold-for-handlers(*handlers-megabytes*)
        *renewals* := 0
