defmacro steps { hop | skip }+ end => 0
print(steps end)                        ; error: skip
