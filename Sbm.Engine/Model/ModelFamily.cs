using Sbm.Engine.Networks;
using Sbm.Engine.Threading;

namespace Sbm.Engine.Model;

/// <summary>
/// The models that a request allows on a network: one, unless it leaves the cuts or the form of the degrees open.
/// Their description lengths are comparable, so the shortest chooses.
/// </summary>
internal sealed class ModelFamily
{
    /// <summary>More bins describe the weights a little better, and slow every move.</summary>
    private const int MostBins = 12;

    /// <summary>Each holds a copy of the edges, and building one costs about as much as a sweep.</summary>
    private const int KeptScorers = 3;

    private readonly List<Scorer> recent = [];
    private readonly Lazy<(ModelChoice, double)> noStructure;
    private readonly Lock gate = new();
    private Scored? lastScored;

    public ModelFamily(Network network, ModelOptions asked)
    {
        Network = network;
        Asked = asked;
        var roomForBins = EdgeKinds.Limit(network.NodeCount, network.Directed) / asked.LayerCount(network);
        var cutsAreOpen = asked.UseWeights && asked.WeightCuts is null;
        BinLimit = cutsAreOpen ? Math.Min(Math.Min(MostBins, roomForBins), WeightRanks.Of(Weighed).Values.Length) : 0;
        noStructure = new(() =>
        {
            var hierarchy = Hierarchy.OneGroup(network.NodeCount);
            var scorer = Choose(hierarchy);
            return (scorer.Model.Choice, scorer.Score(hierarchy).Bits);
        });
    }

    public Network Network { get; }

    /// <summary>The network with the weights that are sorted into bins.</summary>
    public Network Weighed => Asked.Weighed(Network);

    public ModelOptions Asked { get; }

    /// <summary>The member with one bin and shared degrees, as far as the request allows.</summary>
    public Scorer Plainest => ScorerFor(Asked.Choice);

    /// <summary>The description length with no structure, under the member that suits that best.</summary>
    public (ModelChoice Choice, double Bits) NoStructure => noStructure.Value;

    public int TypeCount => NodeTypes.CountIn(Network, Asked.UseTypes);

    /// <summary>Whether there are cuts to choose.</summary>
    public bool ChoosesCuts => BinLimit > 1;

    private int BinLimit { get; }

    /// <summary>Any thread may ask.</summary>
    public Scorer ScorerFor(ModelChoice choice)
    {
        lock (gate)
        {
            var scorer = recent.Find(known => known.Model.Choice == choice) ?? Build(choice);
            recent.Remove(scorer);
            recent.Insert(0, scorer);
            if (recent.Count > KeptScorers)
            {
                recent.RemoveAt(KeptScorers);
            }

            return scorer;
        }
    }

    /// <summary>The last score is kept, since the report of a fit asks again for that of its search's best.</summary>
    public DescriptionLength Score(Hierarchy hierarchy, ModelChoice choice, ThreadTeam? team = null)
    {
        var known = lastScored;
        if (known is null || known.Choice != choice || !known.Hierarchy.HasLevelsOf(hierarchy))
        {
            known = lastScored = new Scored(hierarchy, choice, ScorerFor(choice).Score(hierarchy, team));
        }

        return known.Length;
    }

    /// <summary>Cuts with about these shares of the edges below them, or the cuts that were asked for.</summary>
    public double[] CutsAt(IEnumerable<double> shares)
    {
        if (!ChoosesCuts)
        {
            return Asked.Choice.WeightCuts;
        }

        var ranks = WeightRanks.Of(Weighed);
        return [.. shares.Select(share => ranks.Values[ranks.RankAtShare(share)]).Distinct().Take(BinLimit - 1)];
    }

    /// <summary>The member that describes the network most briefly under a hierarchy.</summary>
    public Scorer Choose(Hierarchy hierarchy) => Choose(hierarchy, Asked.Choice);

    /// <summary>A quick choice of the cuts alone, for a hierarchy that is still far from its end.</summary>
    public Scorer Recut(Hierarchy hierarchy, ModelChoice present)
    {
        if (!ChoosesCuts)
        {
            return ScorerFor(present);
        }

        hierarchy = ScorerFor(present).Adopt(hierarchy);
        return ScorerFor(WithBestCuts(present, hierarchy, EdgeCostUnder(hierarchy), rough: true));
    }

    /// <summary>The best member for a hierarchy, which is no worse than the <paramref name="present"/> one.</summary>
    public Scorer Choose(Hierarchy hierarchy, ModelChoice present)
    {
        var best = ScorerFor(present);
        if (!Asked.IsOpen)
        {
            return best;
        }

        hierarchy = best.Adopt(hierarchy);
        var leastBits = best.Score(hierarchy).Bits;
        foreach (var choice in Proposals(hierarchy, present).Where(choice => choice != present))
        {
            var scorer = ScorerFor(choice);
            var bits = scorer.Score(hierarchy).Bits;
            if (bits < leastBits - 1e-6)
            {
                (best, leastBits) = (scorer, bits);
            }
        }

        // With one kind of edge the two forms are one model, which is called shared.
        var isMoot = Asked.SeparateDegrees is null && !best.Prior.Separate;
        return isMoot ? ScorerFor(best.Model.Choice with { SeparateDegrees = false }) : best;
    }

    /// <summary>The best cuts for each form of the degrees that is allowed.</summary>
    private IEnumerable<ModelChoice> Proposals(Hierarchy hierarchy, ModelChoice present)
    {
        bool[] forms = Asked.SeparateDegrees is { } asked ? [asked] : [false, true];
        var edgeCost = ChoosesCuts ? EdgeCostUnder(hierarchy) : null;
        return forms
            .Select(separate => present with { SeparateDegrees = separate })
            .Select(choice => edgeCost is null ? choice : WithBestCuts(choice, hierarchy, edgeCost, rough: false));
    }

    private IBinCost EdgeCostUnder(Hierarchy hierarchy) =>
        Asked.IsPlanted ? new PlantedBinCost(Weighed, Asked, hierarchy) : new BinEdgeCost(Weighed, Asked, hierarchy);

    private ModelChoice WithBestCuts(ModelChoice choice, Hierarchy hierarchy, IBinCost edgeCost, bool rough)
    {
        var cost = choice.SeparateDegrees ? new BinDegreeCost(Weighed, Asked, hierarchy, edgeCost) : edgeCost;
        var chooser = new CutChooser(WeightRanks.Of(Weighed), cost);
        return choice with { WeightCuts = chooser.Choose(choice.WeightCuts, BinLimit, rough) };
    }

    private Scorer Build(ModelChoice choice)
    {
        var twin = recent.Find(known => known.Model.Choice.WeightCuts.SequenceEqual(choice.WeightCuts));
        return twin?.WithDegrees(choice.SeparateDegrees) ?? new Scorer(Network, Asked.With(choice));
    }

    private sealed record Scored(Hierarchy Hierarchy, ModelChoice Choice, DescriptionLength Length);
}
