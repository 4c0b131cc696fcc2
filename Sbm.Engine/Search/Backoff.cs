namespace Sbm.Engine.Search;

/// <summary>Lets a kind of move sit out rounds, the more the longer its passes have moved next to nothing.</summary>
internal sealed class Backoff(Sweeper sweeper)
{
    /// <summary>In a smaller network a pass may be idle by mere chance.</summary>
    public const int FewestNodes = 2000;

    private const int LongestRest = 4;

    private int idlePasses;
    private int rest;

    /// <summary>With fewer groups than this, no pass counts as idle.</summary>
    public int FewestGroups { get; init; }

    public void Run(Round round, Action pass)
    {
        if (rest > 0)
        {
            rest--;
            return;
        }

        var (movedBefore, nodes) = (sweeper.Moved, sweeper.State[0].ItemCount);
        pass();
        var isTelling = nodes >= FewestNodes && sweeper.State[0].GroupCount >= FewestGroups;
        var isIdle = isTelling && sweeper.Moved - movedBefore < round.IdleShare * nodes;
        idlePasses = isIdle ? idlePasses + 1 : 0;
        rest = Math.Min(idlePasses, LongestRest);
    }
}
