;; This is the last file that boot/ reads: once the function below exists, stage 0 hands it each remaining file of the
;; language. Each item runs as soon as it is read.
def load-language-file(path is string)
  with *module* = *language*, *lenient* = #stage-0
    attempt(fun() read-items(lex-source(path, read-bytes(path)), fun(e, m, place) with *place* = place evaluate(resolve(e, m))),
            fun(e, place) signal-at(%error(join([e.message, notes-on(e)...], "\n  ")), place))
