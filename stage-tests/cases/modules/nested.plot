def where = "user"
defmodule inner
  export: greeting
  shadow: reverse
module: @inner
def greeting = "hello"
def where = "inner"
def reverse(s) "shadowed"
module: @user@
import: inner
print(greeting, " ", where, " ", where@inner, " ", where@user) ; expect: hello user inner user
print(reverse@inner("ab"), " ", reverse("ab")) ; expect: shadowed ba
module: defmodule outsider@
print(where@inner@user@, " ", abs@plot@(-1), " ", quotation@compiler(2).datum@compiler) ; expect: inner 1 2
