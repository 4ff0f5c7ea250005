print(invocation(#f))                   ; error: invocation
