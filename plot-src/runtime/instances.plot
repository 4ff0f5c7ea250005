;; What the expansion of defclass calls: to ask the superclass at run time, and to fill multi-valued slots.

;; False, or a list of the types of a class's required parameters and a list of the facts about its slots.
export: def description-of(c is class) %details(c)[2] and %details(c)[2]()

;; The type of a class's required parameter, for a subclass that inherits it.
export: def %parameter-type(c, i)
  def described = description-of(c)
  if described then described[0][i] else $anything

;; The positional arguments that were supplied, and then any others.
export: def %supplied(positional, others)
  (for i from 0 below length(positional), while %set?(%element(positional, i)) collect positional[i]) + others

;; Gives a superclass the arguments that its subclass received, less any that it has no use for.
export: def %initialize-superclass(c, this, arguments)
  def more = facts-of(c).further-parameters
  def fixed = min(length(arguments), length(facts-of(c).required-labels) + facts-of(c).optional-parameter-count)
  def keyed = for i from fixed below length(arguments) - 1
    if more is list and more.has?(arguments[i]) then collect [arguments[i], arguments[i + 1]]
  %initializer(c)(this, (if more eq #rest then arguments else %sublist(arguments, 0, fixed) + flatten(keyed))...)

;; For the text that plot expand writes, where a macro has made an instance.
def instance-from(c is class, rest: contents)
  def labels = all-slot-names(c)
  def made = %allocate(c, length(labels))
  for i => x in contents %write-slot(made, i, labels[i], x)
  made

;;; Multi-valued slots

export: def %blank-slot(count) %new-slot-array(slot-length(count))

;; Checked is a function that returns its argument, after making sure of its type.
export: def %fill-slot(count, source, checked, label)
  def cells = %raw-slot-array(slot-length(count))
  def state := start-iteration(%check(source, $sequence))
  for i from 0 below length(cells)
    if i > 0 then state := advance(source, state)
    if end?(source, state) then signal(index-error(#"the slot ?label has ?count values, but only ?i were given"))
    %write-element(cells, i, checked(next(source, state)))
  cells
