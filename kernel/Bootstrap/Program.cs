using Plot.Bootstrap;

try
{
    return args switch
    {
        ["stage0", var root, .. var command] => StageZero.Run(root, command),
        ["bootstrap", var root] => new Driver(root).Bootstrap(),
        ["bootstrap", var root, "--quick"] => new Driver(root).Rebuild(),
        ["bootstrap", var root, "--pack"] => new Driver(root).Pack(),
        _ => throw new BootstrapException("usage: bootstrap.sh [--quick | --pack]", status: 2),
    };
}
catch (Exception e) when (e is BootstrapException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"bootstrap: {e.Message}");
    return (e as BootstrapException)?.Status ?? 1;
}
