;; C# for lists and stacks whose origin is known. A list of floats, integers or booleans that list# or collect makes is
;; packed: it stores them unboxed. The kernel lets any code read and write such a list, so this is only for speed and size.

def all-contents(c is container) type-join(c.contents.held-type, *compilation*.stored-anywhere.held-type)

;; The C# type that a container stores its elements as. Integers that may be big are stored as long until one is.
def element-storage(c is container)
  def held = all-contents(c)
  if not c.packable? then "Value"
  elseif integral?(held) then if lowest(held) >= -1 - *modest* and highest(held) <= *modest* then "int" else "long"
  elseif representation(held) = "Datum" then "Value"
  else representation(held)

def packed-class(storage is string) #"Packed<?(storage)>"

;; The lists that one place collects tend to be of one size. So a field keeps the last size, and the next stack starts with that
;; much room. A recursion may take that room at every level, so it is limited, and more than a little is used only once.
def *little-room* = 16
def *most-room* = 256

def room-field(c is container)
  ensure(*unit*.class-fields, c, fun()
    def field = member-name("room", #list)
    add-field("int ", field)
    field)

;; If a call starts or finishes collecting a list of known origin, its fragment; otherwise false.
def collecting-call(t is call, d is dispatch)
  case t.static-type is container and t.static-type.provenance eq t.original and language-name(d.called)
    #%new-stack => start-collecting(t.static-type)
    #%finish-list => d.argument-types[0] is container and finish-collecting(t, d)

def start-collecting(c is container)
  def room = spilled(fragment(room-field(c), *small*)).csharp
  line("if (", room, " > ", *little-room*, ") ", room-field(c), " = 0;")
  fragment(if element-storage(c) ~= "Value" then #"?(packed-class(element-storage(c))).WithRoom(?room)"
           else #"((Datum)new Vector(BuiltIn.Stack, ?room == 0 \? [] : new Value[?room]) { Count = 0 })", c)

def finish-collecting(t is call, d is dispatch)
  def [gathered] = map(spilled, express-parts(t))
  def storage = element-storage(t.static-type)
  line(room-field(d.argument-types[0]), " = Math.Min(", cast-text(gathered, "Vector"), ".Count, ", *most-room*, ");")
  if storage = "Value" then call-by-routes(d, [gathered], t._place, t.static-type)
  else fragment(#"?(packed-class(storage)).Finish(?(as-reference(gathered)))", t.static-type)

;; If a call makes a packed list, or collects an element for one, its fragment; otherwise false.
def packing-call(t is call, d is dispatch)
  def word = language-name(d.called)
  def subject = if word eq #%push then d.argument-types[0] else t.static-type
  def owner = subject is container and (word eq #%push or subject.provenance eq t.original) and
    element-storage(subject) ~= "Value" and packed-class(element-storage(subject))
  def parts = owner and map(spilled, express-parts(t))
  owner and case word
    #%push => fragment(#"?(owner).Add(?(as-reference(parts[0])), ?(as-value(parts[1])))", *anything*)
    #%list-of, #%finish-list => fragment(#"?(owner).Of(?(as-reference(parts[0])))", subject)
    #list# =>
      def count = as-value(parts[0])
      def filled = invocation-text(owner + ".Filled", placed([count + ".Bits", as-value(parts[1])], t._place))
      def refused = as-type(call-through(d.called, parts, t._place), subject)
      fragment(#"(Integers.Within(?count, 0, 1L << 62) \? ?filled : ?refused)", subject)

;; How to reach the elements of any of some containers. They are exact if nothing can turn them into another storage.
defclass element-access
  storage is string
  exact?
  signed?                               ; whether the subscript may be negative

def (a is element-access) = (b is element-access) a.storage = b.storage and a.exact? eq b.exact? and a.signed? eq b.signed?
def hash(a is element-access) hash(a.storage)

;; For a route that reads or writes an element of a list or stack, the access that its types allow; otherwise false.
def access-for(r is route)
  def how = r.implementation
  def types = r.argument-types
  def origins = how is foreign and how.marks.has?(#element) and members-of(types[0])
  def storages = origins and every?(fun(m) m is container and m.name ~eq #range, origins) and map(element-storage, origins)
  def exact?(c) element-storage(c) = "Value" or representation(all-contents(c)) ~= "Value"
  storages and every?(_ = storages[0], storages) and element-access(storages[0], every?(exact?, origins), not natural?(types[1]))

def access-element(a is element-access, fragments, place)
  def whole = if a.exact? and a.storage ~= "Value" then verified-packed(fragments[0]) else fragments[0]
  def subject = [as-reference(whole), as-type(fragments[1], *small*)]
  def details = [place-literal(place), string(a.signed?)]
  def new = length(fragments) = 3 and fragments[2]
  def owner = if a.storage = "Value" then "Vector" else packed-class(a.storage)
  def held = case a.storage
    "int" => measured(-1 - *modest*, *modest*)
    "long" => *small*
    "double" => *float*
    "bool" => *boolean*
    default: *anything*
  def text = if not a.exact? then invocation-text(owner + (if new then ".Set" else ".Get"),
                                                  subject + (if new then [as-value(new)] else []) + [details[0]])
             elseif new then invocation-text(owner + ".Put", subject + [#"(?(a.storage))(?(as-type(new, held)))"] + details)
             else invocation-text(owner + ".At", subject + details)
  if a.exact? then nested(#"((?(representation(held)))?text)", held, fragments) else nested(text, *anything*, fragments)
