;; PLOT for a C# project to call. In this folder:
;;
;;   plot build bills.plot -o bin/bills
;;   dotnet run --project Diner

export: defclass bill (cents is integer)
  cents := cents

export: def add-tip(b is bill, percent is integer) b.cents := b.cents + round(b.cents * percent / 100)

;; What each guest pays. The first ones make up the odd cents.
export: def shares(b is bill, guests is list)
  if empty?(guests) then error("nobody is left to pay")
  def each, odd = floor(b.cents, length(guests))
  def owed = dictionary()
  for i => guest in guests owed[guest] := each + (if i < odd then 1 else 0)
  owed
