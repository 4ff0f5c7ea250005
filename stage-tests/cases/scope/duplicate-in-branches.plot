;; The bodies of if are not blocks, so both definitions are in one.
def f(flag)
  if flag then def choice = 1
  else def choice = 2                   ; error: choice
  choice
