namespace Units;

/// <summary>An ordinary C# class, which ../weather.plot uses.</summary>
public sealed class Thermometer
{
    public double Warmest { get; private set; } = double.NegativeInfinity;

    public static double ToFahrenheit(double celsius) => (celsius * 9 / 5) + 32;

    public void Record(double celsius) => Warmest = double.Max(Warmest, celsius);
}
