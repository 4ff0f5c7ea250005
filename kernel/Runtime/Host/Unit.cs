namespace Plot.Kernel;

/// <summary>A compiled program, or the compiled language. Calling it runs its top level.</summary>
internal abstract class Unit : Function
{
    /// <summary>A function of this unit that closes over nothing. Its class is not loaded until it is called.</summary>
    public Value Later(int index) => new Numbered(this, index);

    protected abstract Function Make(int index);

    private sealed class Numbered(Unit unit, int index) : Deferred
    {
        protected override Function Load() => unit.Make(index);
    }
}
