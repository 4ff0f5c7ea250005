;; Another surface for the same language. After `syntax:`, the rest of this file is read by the parser below, which builds
;; P-expressions from parenthesized forms. They are compiled like any others, and share their names with PLOT's.

import: compiler

;;; Reading: a form is a name, a literal, or a list of forms

def skip-lines(tokens) until end?(tokens) or next(tokens) is name or literal or keyword advance(tokens)

def read-form(tokens)
  skip-lines(tokens)
  if match?(#\(, tokens) then read-rest-of-list(tokens)
  else parse-literal(tokens, 0, false) or parse-name(tokens, 0, true)

def read-rest-of-list(tokens)
  for _ from 0, until (skip-lines(tokens) or match?(#\), tokens)) collect read-form(tokens)

;;; Translating: names and literals are P-expressions already

def translate(form) form

def translate(form is list)
  if empty?(form) then quotation([]) else special-form(form[0], form[1 .. -1]) or invocation(map(translate, form)...)

def special-form(word, parts)
  case word
    #quote => quotation(parts[0])
    #if => conditional(map(translate, parts)...)
    #lambda => procedure(`fun`, parts[0], parts[1 .. -1])
    #let => translate([[#lambda, map(first, parts[0]), parts[1 .. -1]...], map(last, parts[0])...])
    #define => define(parts[0], parts[1 .. -1])

def in-order(forms) collation(map(translate, forms)...)

;; Where PLOT's own notation is the shortest way to say something, a template says it.
def parsed(code) parse-expression(token-stream(code), 0, true)

def procedure(opening, parameters, forms)
  def steps = in-order(forms)
  parsed(`?opening({ ?parameters & , }*) ?steps`)

def define(head is list, forms)
  def label = head[0]
  procedure(`def ?label`, head[1 .. -1], forms)

def define(n is name, forms)
  def initial = in-order(forms)
  parsed(`def ?n = ?initial`)

def parse-lisp(tokens, indentation, error?) translate(read-form(tokens))

def car(items) items[0]
def cdr(items) items[1 .. -1]
def cons(item, items) [item, items...]

syntax: lisp

(define (factorial n)
  (if (= n 0)
      1
      (* n (factorial (- n 1)))))

(print (factorial 20))                  ; expect: 2432902008176640000

(define (flatten tree)
  (if (subtype? (class tree) $list)
      (if (empty? tree) () (+ (flatten (car tree)) (flatten (cdr tree))))
      (cons tree ())))

(print (flatten (quote (a (b (c)) d))))  ; expect: [#a, #b, #c, #d]

(define offset 10)

(let ((add (lambda (x) (+ x offset)))
      (numbers (list 1 2 3)))
  (print (map add numbers)))            ; expect: [11, 12, 13]
