while true
  break                                 ; error: `block exit: done`
