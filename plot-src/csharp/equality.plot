;; A name, a character, true and false are each = only to itself, unless the program has a method that says otherwise. So
;; comparing one takes no dispatch. Checked code makes the call all the same, and so verifies that.

def unique-classes() [language-type(#simple-name), *character*, *boolean*]

;; Whether a dispatch is one of = or ~= in which none of the program's methods can have a part.
def plain-equality?(d is dispatch)
  def word = not *checked?* and protocols-fixed?() and length(d.argument-types) = 2 and language-name(d.called)
  (word eq #= or word eq #~= and untouched?(language-global(#=))) and empty?(unrouted-methods(d)) and
    every?(fun(r) not r.destined.own-shape, d.routes) and not (d.fallback is known-method and d.fallback.own-shape)

def identity-fragment(d is dispatch, parts)
  nested(#"(?(if d.called.name eq #= then \"\" else \"!\")?(as-value(parts[0])).Is(?(as-value(parts[1]))))", *boolean*, parts)

;; The fragment of a comparison with an operand that is known to be unique; false for any other call.
def identity-test(t is call, d is dispatch)
  def unique?(each) surely-within?(each, unique-classes())
  d.fallback and plain-equality?(d) and any?(unique?, d.argument-types) and identity-fragment(d, express-parts(t))

;; Where it is not known, a dispatcher asks before it tries its less likely routes.
def unique-operand-test(fragments) join(for f in fragments collect class-test(f, unique-classes()), " || ")
