deftest "sums"                          ; error: `import: testing`
  check 1 + 1 = 2
