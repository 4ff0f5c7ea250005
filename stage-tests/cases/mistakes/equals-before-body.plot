def double(x) = x * 2                   ; error: with no `=`
