;; Sequences as streams, sequences without end, and map over many sequences.

def map(f is function, s is sequence, rest: others is sequence)
  def streams = map(stream, [s, others...])
  for _ from 0, while not any?(end?, streams)
    collect f(map(next, streams)...)
    for each in streams advance(each)

;;; Repetitions

defclass repetition is sequence
  element

;; The sequence that repeats x without end.
export-plot: def sequence(x is anything) repetition(x)

def start-iteration(r is repetition) 0
def end?(r is repetition, state) false
def next(r is repetition, state) r.element
def advance(r is repetition, state) state

;;; Streams

defclass sequence-stream (source) is stream
  source = source
  cursor := start-iteration(source)

;; A stream of the elements of s.
export-plot: def stream(s is sequence) sequence-stream(s)

;; The entry of a dictionary that a stream has moved to may be removed before anyone asks for it.
def live-cursor(s is sequence-stream) if %class-of(s.source) eq $dictionary then live-state(s.source, s.cursor) else s.cursor

;; Most streams are of strings, for which the test makes each step a few instructions.
def end?(s is sequence-stream)
  def items = s.source
  if items is string then end?(items, s.cursor) else end?(items, live-cursor(s))

def next(s is sequence-stream)
  def items = s.source
  if items is string then next(items, s.cursor) else next(items, s.cursor := live-cursor(s))

def advance(s is sequence-stream)
  def items = s.source
  s.cursor := if items is string then s.cursor + 1 else advance(items, s.cursor)
  s
