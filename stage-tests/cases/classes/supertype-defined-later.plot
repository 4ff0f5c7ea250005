defclass puppy is hound                 ; error: hound
defclass hound
