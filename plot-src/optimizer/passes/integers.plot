;; Integers that may be of any size are nearly always small. A version that repeats, and takes such integers, gets a stand-in
;; that takes only those of 32 bits. One test on entry chooses it. There they are longs, and so is most of what is computed
;; from them. What outgrows its bounds is a general integer again, and is tested anew when it is passed on.

export: def unbounded-integer?(t) integral?(t) and not descends?(t, *small*)

def modest-part(t) if unbounded-integer?(t) then overlap(t, measured(- *modest*, *modest*)) else t

def wants-stand-in?(v is version)
  not v.stand-in and (v.loops? or v.height = *unbounded*) and any?(unbounded-integer?, v.argument-types) and
    not map(modest-part, v.argument-types).has?(#none) and (not *compilation*.wary or sheltered?(v.code-term) or v.borrowed-code?)

;; A stand-in's calls may make new versions, and widen the arguments of old ones.
def add-stand-ins()
  def c = *compilation*
  for v in bottom-up(c.all-versions) if wants-stand-in?(v)
    def types = map(modest-part, v.argument-types)
    if map(kind-of, types) ~= v.kinds then v.stand-in := version-with(v.code-term, map(kind-of, types), types)
  for v in c.all-versions if v.stand-in and v.stand-in.home-compilation eq c
    widen-arguments(v.stand-in, map(modest-part, v.argument-types))
  if not empty?(c.work)
    infer-all()
    add-stand-ins()

add-analysis(#integers, "gives a method that repeats a second version, for integers that turn out to be small", fun(procedures)
  if not compiling-language?() then with *compilation* = *compilation*.trusting or *compilation* add-stand-ins()
  procedures)
