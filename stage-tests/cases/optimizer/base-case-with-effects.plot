;; A program's own primitive may have effects, so a test that calls it is not repeated.
defprimitive length(t is float) is integer
  "((Func<long>)(() => { int k = (int)(AppContext.GetData(\"k\") ?? 0) + 1; AppContext.SetData(\"k\", k); return k; }))()"
def count(q) if length(q) > 6 then 0 else 1 + count(q)
print(count(1.0))
; expect: 6
