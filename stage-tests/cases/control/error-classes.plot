def kind(f) try f() on e is error e.class.name
def call(f) f(1)
print(kind(fun() call(5)))              ; expect: type-error
print(kind(fun() integer("twelve")), " ", kind(fun() float("1.2.3"))) ; expect: type-error type-error
print(kind(fun() pop(stack())), " ", kind(fun() "abc"[-4])) ; expect: index-error index-error
print(kind(fun() 1 mod 0), " ", kind(fun() floor(1, 0)), " ", kind(fun() 1/2 / 0)) ; expect: arithmetic-error arithmetic-error arithmetic-error
def built-in = [$type-error, $no-method-error, $ambiguous-method-error, $sealed-method-error,
                $uninitialized-error, $index-error, $key-error, $arithmetic-error, $exit-error,
                $class-error, $stack-overflow-error, $compile-error, $io-error, $host-error]
print(every?(subtype?(_, $error), built-in)) ; expect: true
