defprotocol stored
defclass record (id) : abstract, intrinsic
  serial = id
defclass entry
    constructor: make-entry (id is integer,
                             text is string)
    is record(id + 1),
       stored
  caption = text
print(make-entry(1, "a"), " ", make-entry(1, "a") is stored) ; expect: entry(serial: 2, caption: "a") true
defclass gadget : intrinsic(widget)
print(gadget())                         ; expect: gadget()
