defclass die ()
  face[6] = 1 .. 6
die().face(0) := 6                      ; error: face
