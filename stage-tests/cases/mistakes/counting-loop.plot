for (i = 0, i < 3, i++)                 ; error: `for i from 0 below n`
  print(i)
