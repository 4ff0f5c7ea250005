// Recursive calls on small integers.

Console.WriteLine($"{Fib(39)} {Tak(34, 22, 12)}");

static int Fib(int n) => n < 2 ? n : Fib(n - 1) + Fib(n - 2);

static int Tak(int x, int y, int z) => y < x ? Tak(Tak(x - 1, y, z), Tak(y - 1, z, x), Tak(z - 1, x, y)) : z;
