using Plot;

var bills = PlotLibrary.Load(Path.Combine(AppContext.BaseDirectory, "bills", "bills.dll"));

// An instance of a PLOT class arrives as a handle, to pass to other calls.
object dinner = bills.Call("bill", 8700);
Console.WriteLine($"With the tip: {(long)bills.Call("add-tip", dinner, 15)}");

List<string> guests = ["Ada", "Bo"];
foreach (var (guest, cents) in (Dictionary<object, object>)bills.Call("shares", dinner, guests))
{
    Console.WriteLine($"{guest} pays {cents}");
}

try
{
    bills.Call("shares", dinner, new List<string>());
}
catch (PlotException e)
{
    Console.WriteLine(e.Message);
}
