defclass cat
defclass dog
cat().class := $dog                     ; error: class
