using Sbm.Engine.Model;

namespace Sbm.Engine.Prediction.Signals;

/// <summary>A network and draws from its posterior: all that is needed to describe any of its pairs. For one thread.</summary>
internal sealed class PairFeatures(PairSpace space, Scorer scorer, IReadOnlyList<Hierarchy> draws, CancellationToken cancellation)
{
    private SimpleGraph? simpleGraph;

    public PairSpace Space => space;

    public Scorer Scorer => scorer;

    public IReadOnlyList<Hierarchy> Draws => draws;

    public CancellationToken Cancellation => cancellation;

    /// <summary>Whether to spare the work on all that the block model does not say.</summary>
    public bool ModelOnly { get; init; }

    public SimpleGraph SimpleGraph => simpleGraph ??= new SimpleGraph(space, cancellation);

    public FeatureTable Describe(long[] pairs)
    {
        var table = new FeatureTable(pairs.Length);
        new ModelFeatures(space, scorer, draws).Fill(table, pairs, cancellation);
        if (!ModelOnly)
        {
            new LocalFeatures(space, SimpleGraph).Fill(table, pairs, cancellation);
        }

        return table;
    }

    /// <summary>Describes many pairs a batch at a time. Each batch costs a pass over the edges for each draw.</summary>
    public IEnumerable<(long[] Pairs, FeatureTable Table)> DescribeInBatches(long[] pairs) =>
        pairs.Chunk(Math.Max(1 << 18, space.Joined.Length / 2)).Select(batch => (batch, Describe(batch)));
}
