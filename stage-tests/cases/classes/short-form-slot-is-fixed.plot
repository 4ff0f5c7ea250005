defclass parcel
  weight
parcel(1).weight := 2                   ; error: weight
