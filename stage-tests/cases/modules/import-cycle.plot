import: cycle-hen                       ; error-anywhere: cycle-egg
