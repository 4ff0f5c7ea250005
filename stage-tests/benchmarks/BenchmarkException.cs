namespace Plot.Benchmarks;

/// <summary>A program did not build, did not run or gave the wrong answer.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
