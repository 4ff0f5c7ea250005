def double(x) {                         ; error: leave out the braces
  x * 2
}
