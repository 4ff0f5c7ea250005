;; Which procedures of an open program can have an evaluation under way, and which are sheltered from that.
;;
;; Only an evaluation can end the trust (compiler/trust.plot). So a sheltered procedure asks once, on entry, whether that
;; still holds, and if so runs its trusting code to the end. The others have only wary code. The trusting compilation infers
;; them too, to learn what they pass to the sheltered ones.

def sheltered?(p is procedure) length(wary-compilation().sheltered) > 0 and get(wary-compilation().sheltered, p)

;; Whether the version being inferred only predicts what wary code does.
def predicting?() trusting?() and not sheltered?(*version*.code-term) and not in-library?()

;; Whether one of the language's functions only calls the function that it gets at some position, and keeps it nowhere that
;; the program could find it.
def only-calls?(word, i) word eq #%try or word eq #clause or *function-positions*[word, default: -1] = i

def *function-positions* = [#map => 0, #filter => 0, #reduce => 0, #any? => 0, #every? => 0, #sort => 1]

;; For each procedure or global, those that may call it. #evaluation is the goal, #unknown stands for any function that has
;; become a value, and #library for any method that the program has added to the language's functions.
defclass call-graph ()
  direct-callers is dictionary = dictionary()
  all-procedures is stack = stack()

def note-edge(graph is call-graph, caller, callee) add-last(ensure(graph.direct-callers, callee, stack), caller)

def note-global(graph is call-graph, caller, g is global)
  note-edge(graph, caller, if evaluating?(g) then #evaluation else g)
  if built-in?(g) and (not g._audience or *calling-back*.has?(g.name)) and not *inert-helpers*.has?(g.name)
    note-edge(graph, caller, #unknown)

def *inert-helpers* = #[%list, %multiple, %string, %same?, %check, %admit, %mistyped, %reject, %set?, %floored, %new-stack, %push,
                        %list-of, %finish-list, %allocate, %read-slot, %write-slot, %read-element, %write-element, %key-value,
                        %floor-of-quotient, %all-elements, instantiate]

def survey-calls(t is term, p, graph) for part in subterms(t) survey-calls(part, p, graph)
def survey-calls(t is global-reference, p, graph) note-global(graph, #unknown, t.target)
def survey-calls(t is local-reference, p, graph) if known-code(t.target) then note-edge(graph, #unknown, known-code(t.target))
def survey-calls(t is procedure or foreign, p, graph) survey-code(t, #unknown, graph)

def survey-calls(t is binding, p, graph)
  if t.target is local and known-code(t.target) then survey-code(t.bound-to, false, graph) else survey-calls(t.bound-to, p, graph)

def survey-calls(t is installation, p, graph)
  survey-code(t.method-code, if own?(t.target) then t.target else #library, graph)
  for each in t.type-terms survey-calls(each, p, graph)

def survey-calls(t is call, p, graph)
  def head = t.callee
  def g = head is global-reference and head.target._kind eq #function and head.target
  def word = g and empty?(facts-about(g).installations) and language-name(g)
  if g then note-global(graph, p, g)
  elseif head is procedure or foreign then survey-code(head, p, graph)
  elseif head is local-reference and known-code(head.target) then note-edge(graph, p, known-code(head.target))
  else
    note-edge(graph, p, #unknown)
    survey-calls(head, p, graph)
  for i => part in t.operands
    if (part is procedure) and only-calls?(word, i) then survey-code(part, p, graph) else survey-calls(part, p, graph)

def survey-code(f is foreign, caller, graph) if handles-values?(f) then note-edge(graph, caller, #unknown)

def survey-code(p is procedure, caller, graph)
  if caller then note-edge(graph, caller, p)
  push(graph.all-procedures, p)
  survey-calls(p.inside, p, graph)

;; Any code may reach the library, if only through an error. So if that leads to an evaluation, nothing is sheltered.
def find-openers(procedures is list)
  def c = *compilation*
  def graph = call-graph()
  def opening = dictionary()
  def mark(node)
    if not contains?(opening, node)
      opening[node] := true
      for caller in graph.direct-callers[node, default: []] mark(caller)
  for p in procedures survey-code(p, false, graph)
  for g in keys(c.offers) + c.held-functions note-global(graph, #unknown, g)
  for g => offer in c.offers if offer eq #extensible then note-edge(graph, g, #unknown)
  mark(#evaluation)
  if contains?(opening, #library) then c.trusting := false
  else for p in graph.all-procedures if not contains?(opening, p) then c.sheltered[p] := true

add-analysis(#openers, "finds the procedures that can trust eval to leave the program alone", fun(procedures)
  if *compilation*.trusting then find-openers(procedures)
  procedures)
