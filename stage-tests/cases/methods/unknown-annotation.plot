def f(x) : memoized x                   ; error: memoized
