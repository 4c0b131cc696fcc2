using Sbm.Engine.Collections;
using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Threading;

namespace Sbm.Engine.Search;

/// <summary>The number of groups that the lowest level may have.</summary>
internal readonly record struct GroupRange(int Fewest, int Most)
{
    public bool Contains(int groups) => groups >= Fewest && groups <= Most;
}

/// <summary>What the steps of one restart share: the model, the bounds, the threads and the signals to stop.</summary>
internal sealed class SearchContext(Scorer scorer, GroupRange range, PartContext part) : IDisposable
{
    private const int LinksPerThread = 8_000;

    // Below this a thread costs more than it saves; above that, two states at once take too much memory.
    private const int FewestLinksSideBySide = 5_000;
    public const int MostLinksSideBySide = 8_000_000;

    private Grouping singles = Grouping.Singles([]);

    /// <summary>The member of the family of models that the present step works with.</summary>
    public Scorer Scorer { get; set; } = scorer;

    public GroupRange Range => range;

    public ThreadTeam Team { get; } = new(part.Threads);

    /// <summary>Whether the search was seen to be cut short.</summary>
    public bool Stopped { get; private set; }

    /// <summary>Passes over all nodes so far.</summary>
    public long Sweeps { get; set; }

    /// <summary>Whether either signal has fired. Any thread may ask.</summary>
    public bool IsStopping => part.StopEarly.IsCancellationRequested || part.Cancellation.IsCancellationRequested;

    /// <summary>The team, with as many threads as work on this graph can keep busy.</summary>
    public ThreadTeam TeamFor(Graph graph)
    {
        Team.Resize(usefulThreads: graph.LinkCount / LinksPerThread);
        return Team;
    }

    /// <summary>Each of so many nodes as a set of its own.</summary>
    public Grouping SingleNodes(int count) => singles = singles.SetCount == count ? singles : Grouping.Singles(Grouping.Identity(count));

    /// <summary>Throws if the search is cancelled, and says whether it should end with what it has.</summary>
    public bool ShouldStop()
    {
        part.Cancellation.ThrowIfCancellationRequested();
        return Stopped |= part.StopEarly.IsCancellationRequested;
    }

    /// <summary>Runs independent tasks, each with a context of its own and a share of the threads.</summary>
    public void RunSideBySide(int count, Action<SearchContext, int> task)
    {
        Team.Resize(usefulThreads: Scorer.Graph.LinkCount is > FewestLinksSideBySide and < MostLinksSideBySide ? count : 1);
        var abreast = Team.Size;
        var sweeps = new long[count];
        Team.Run(count, (_, index) =>
        {
            using var own = new SearchContext(Scorer, range, part with { Threads = () => Math.Max(1, part.Threads() / abreast) });
            task(own, index);
            sweeps[index] = own.Sweeps;
        });
        Sweeps += sweeps.Sum();
    }

    public void Dispose() => Team.Dispose();
}
