defprotocol drawable
defclass dot (x) is drawable(x)         ; error: drawable
