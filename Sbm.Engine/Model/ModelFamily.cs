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
    public const int MostBins = 12;

    /// <summary>Each holds a copy of the edges, and building one costs about as much as a sweep.</summary>
    private const int KeptScorers = 3;

    private readonly List<Scorer> recent = [];
    private readonly Lazy<(ModelChoice, double)> noStructure;
    private readonly Lock gate = new();
    private Scored? lastScored;

    public ModelFamily(Network network, ModelOptions asked)
    {
        Network = asked.Described(network);
        Asked = asked;
        OpenQuantities = [.. Enum.GetValues<Quantity>().Where(quantity => BinLimit(quantity, asked.Choice) > 1)];
        noStructure = new(() =>
        {
            var hierarchy = Hierarchy.OneGroup(network.NodeCount);
            var scorer = Choose(hierarchy);
            return (scorer.Model.Choice, scorer.Score(hierarchy).Bits);
        });
    }

    /// <summary>The edges that the models describe.</summary>
    public Network Network { get; }

    /// <summary>The network with the weights that are sorted into bins.</summary>
    public Network Weighed => Asked.Weighed(Network);

    public ModelOptions Asked { get; }

    /// <summary>The member with one bin and shared degrees, as far as the request allows.</summary>
    public Scorer Plainest => ScorerFor(Asked.Choice);

    /// <summary>The description length with no structure, under the member that suits that best.</summary>
    public (ModelChoice Choice, double Bits) NoStructure => noStructure.Value;

    public int TypeCount => NodeTypes.CountIn(Network, Asked.UseTypes);

    /// <summary>Those for which there are cuts to choose.</summary>
    public IReadOnlyList<Quantity> OpenQuantities { get; }

    /// <summary>The most bins that may be chosen, beside the other cuts of this choice.</summary>
    public int BinLimit(Quantity quantity, ModelChoice choice)
    {
        var otherKinds = Asked.LayerCount(Network) * (choice.CutsOf(quantity.Other()).Length + 1);
        var room = Math.Clamp(EdgeKinds.Limit(Network.NodeCount, Network.Directed) / otherKinds, 1, MostBins);
        return Asked.LeavesOpen(quantity) ? Math.Min(room, quantity.RanksIn(Weighed).Values.Length) : 0;
    }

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

    /// <summary>The choice with cuts that have about these shares of the edges below them, unless the request gave the cuts.</summary>
    public ModelChoice CutAt(ModelChoice choice, Quantity quantity, double[] shares)
    {
        if (!OpenQuantities.Contains(quantity) || shares.Length == 0)
        {
            return choice;
        }

        var ranks = quantity.RanksIn(Weighed);
        var cuts = shares.Select(share => ranks.Values[ranks.RankAtShare(share)]).Distinct();
        return choice.With(quantity, [.. cuts.Take(BinLimit(quantity, choice) - 1)]);
    }

    /// <summary>The bits by which the description of a hierarchy would grow without each of the cuts.</summary>
    public double[] Savings(Quantity quantity, Hierarchy hierarchy, ModelChoice choice) =>
        new Binning(this, quantity, choice, hierarchy).ChooserFor(choice.SeparateDegrees).Savings(choice.CutsOf(quantity));

    /// <summary>The member that describes the network most briefly under a hierarchy.</summary>
    public Scorer Choose(Hierarchy hierarchy) => Choose(hierarchy, Asked.Choice);

    /// <summary>A quick choice of the cuts alone, for a hierarchy that is still far from its end.</summary>
    public Scorer Recut(Hierarchy hierarchy, ModelChoice present)
    {
        hierarchy = ScorerFor(present).Adopt(hierarchy);
        return ScorerFor(WithBestCuts([present], hierarchy, rough: true)[0]);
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
    private ModelChoice[] Proposals(Hierarchy hierarchy, ModelChoice present)
    {
        bool[] forms = Asked.SeparateDegrees is { } asked ? [asked] : [false, true];
        return WithBestCuts([.. forms.Select(separate => present with { SeparateDegrees = separate })], hierarchy, rough: false);
    }

    /// <summary>Weights and times take turns, each cut while the other's bins stand still.</summary>
    private ModelChoice[] WithBestCuts(ModelChoice[] choices, Hierarchy hierarchy, bool rough)
    {
        foreach (var quantity in OpenQuantities)
        {
            Binning? binning = null;
            foreach (ref var choice in choices.AsSpan())
            {
                binning = binning?.Suits(choice) == true ? binning : new Binning(this, quantity, choice, hierarchy);
                var cuts = binning.ChooserFor(choice.SeparateDegrees).Choose(choice.CutsOf(quantity), BinLimit(quantity, choice), rough);
                choice = choice.With(quantity, cuts);
            }
        }

        return choices;
    }

    private Scorer Build(ModelChoice choice)
    {
        var twin = recent.Find(known => known.Model.Choice.HasCutsOf(choice));
        return twin?.WithDegrees(choice.SeparateDegrees) ?? new Scorer(Network, Asked.With(choice));
    }

    private sealed record Scored(Hierarchy Hierarchy, ModelChoice Choice, DescriptionLength Length);
}
