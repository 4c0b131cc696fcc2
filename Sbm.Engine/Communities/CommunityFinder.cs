using Sbm.Engine.Collections;
using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Search;
using Sbm.Engine.Search.Leiden;
using Sbm.Engine.Search.Planted;

namespace Sbm.Engine.Communities;

/// <summary>Finds the communities of a fit. It takes no seed and goes by the names of the nodes, so a fit has one answer.</summary>
internal sealed class CommunityFinder
{
    /// <summary>So few small separate parts are listed as communities of their own. More would swamp the list.</summary>
    private const int MostSmallPartsListed = 3;

    private readonly SortedNetwork whole;
    private readonly MainParts main;
    private readonly Scorer scorer;
    private readonly CancellationToken cancellation;

    private CommunityFinder(SortedNetwork whole, MainParts main, ModelOptions model, CancellationToken cancellation)
    {
        (this.whole, this.main, this.cancellation) = (whole, main, cancellation);
        scorer = new Scorer(main.Network, model with { Structure = GroupStructure.Communities, UseTypes = false, WeightCuts = CutsLeft(model) });
    }

    private Graph[] AllTies => field ??= [.. ListTies()];

    /// <exception cref="InvalidInputException">The network cannot have that many communities.</exception>
    public static CommunityResult Find(Network network, Hierarchy hierarchy, ModelOptions model, int? count, CancellationToken cancellation)
    {
        var whole = SortedNetwork.Of(model.Described(network));
        model = model.Timeless;
        var main = MainParts.Of(whole.Network);
        RequirePossible(count, main?.Nodes.Length ?? 0);
        if (main is null)
        {
            return new CommunityResult([.. Enumerable.Repeat(CommunityResult.None, network.NodeCount)], distinct: [], 0, 0, modularity: 0);
        }

        var finder = new CommunityFinder(whole, main, model, cancellation);
        var communityOf = finder.Divide(main.Divide(whole.Order.Apply(hierarchy.Level(0))), count, keepsGroups: model.IsPlanted);
        var found = finder.Describe(communityOf);
        if (count is not null || !found.Supported || main.SmallCount is 0 or > MostSmallPartsListed)
        {
            return found;
        }

        // Each small part is a piece of "none". They stay out after all if they would cost the division its support.
        var all = MainParts.Of(whole.Network, keepsSmall: true)!;
        var listed = new CommunityFinder(whole, all, model, cancellation).Describe(all.Divide(finder.InWhole(communityOf)));
        return listed.Supported ? listed with { SmallPartCount = main.SmallCount } : found;
    }

    private static void RequirePossible(int? count, int most) => FitOptions.Require(
        count is null || (count >= 1 && count <= most),
        most == 0
            ? $"count is {count}, but no two nodes of this network are joined, so it has no communities. Leave it out."
            : $"count is {count}, but must be from 1 to the number of nodes that can be in a community, {most}.");

    /// <summary>Σ_r (m_r / E − e_r^out e_r^in / E²), with the nodes in none as one more. An undirected edge is half of one each way.</summary>
    private static double ModularityOf(Network network, int[] membership)
    {
        var (ends, inside) = (new (double Outward, double Inward)[membership.Max() + 2], 0);
        for (var edge = 0; edge < network.EdgeCount; edge++)
        {
            var (source, target) = (membership[network.Sources[edge]] + 1, membership[network.Targets[edge]] + 1);
            ends[source].Outward++;
            ends[target].Inward++;
            inside += source == target ? 1 : 0;
        }

        var chance = ends.Sum(own => network.Directed ? own.Outward * own.Inward : Math.Pow((own.Outward + own.Inward) / 2, 2));
        return (inside - (chance / network.EdgeCount)) / network.EdgeCount;
    }

    private static int[] LargestFirst(int[] communityOf)
    {
        Grouping.Renumber(communityOf);
        var sizes = Grouping.Sizes(communityOf);
        var ranks = new int[sizes.Length];
        foreach (var (rank, community) in Enumerable.Range(0, sizes.Length).OrderByDescending(community => sizes[community]).Index())
        {
            ranks[community] = rank;
        }

        return Grouping.ValuesOfItems(ranks, communityOf);
    }

    private int[] Divide(int[] groupOf, int? count, bool keepsGroups)
    {
        var chosen = keepsGroups ? groupOf : Shortest(groupOf);
        if (count is not { } wanted || wanted == chosen.Max() + 1)
        {
            return chosen;
        }

        if (wanted <= main.Count)
        {
            // Only here can a community gather parts that no path joins: the smallest ones.
            return Array.ConvertAll(LargestFirst([.. main.PartOf]), part => Math.Min(part, wanted - 1));
        }

        using var context = NewContext();
        var (all, strongest) = (AllTies[0], Cohesion.Strongest(AllTies, chosen));
        return new GroupMerger(scorer, strongest == all ? all : FixedCount.Together(strongest, all), groupOf, context).WithCount(wanted);
    }

    /// <summary>Where no merges of groups keep to themselves, each separate part is one community.</summary>
    private int[] Shortest(int[] groupOf)
    {
        using var context = NewContext();
        var (ties, found) = AllTies.Select(ties => (ties, Found: new GroupMerger(scorer, ties, groupOf, context).Choose()))
            .MinBy(outcome => outcome.Found?.Cost ?? double.PositiveInfinity);
        if (found is not var (communityOf, _))
        {
            return [.. main.PartOf];
        }

        // A group with only light edges had nothing to follow among the heavier ones.
        var cohesion = new Cohesion(ties, communityOf);
        var isUntied = Array.ConvertAll(communityOf, community => cohesion.ShareOf(community) == 0);
        return new Modularity(AllTies[0], resolution: 1, communityOf) { IsFree = isUntied }.Settle(context, new RandomSource(seed: 1));
    }

    private CommunityResult Describe(int[] communityOf)
    {
        communityOf = LargestFirst(communityOf);
        var membership = InWhole(communityOf);
        return new CommunityResult(
            whole.Order.Undo(membership),
            Distinctness.Of(Cohesion.Strongest(AllTies, communityOf), communityOf, communityOf.Max() + 1, cancellation),
            scorer.Score(Hierarchy.Of([communityOf])).Bits,
            scorer.Score(Hierarchy.OneGroup(communityOf.Length)).Bits,
            ModularityOf(whole.Network, membership));
    }

    private int[] InWhole(int[] communityOf)
    {
        int[] membership = [.. Enumerable.Repeat(CommunityResult.None, whole.Network.NodeCount)];
        foreach (var (place, node) in main.Nodes.Index())
        {
            membership[node] = communityOf[place];
        }

        return membership;
    }

    /// <summary>All edges, and with weights those above each cut. Of many cuts, a few that are evenly spaced will do.</summary>
    private IEnumerable<Graph> ListTies()
    {
        const int MostCuts = 4;
        var cuts = scorer.Model.Choice.WeightCuts;
        var chosen = cuts.Length <= MostCuts ? cuts : Enumerable.Range(1, MostCuts).Select(step => cuts[step * cuts.Length / (MostCuts + 1)]);
        var weighed = scorer.Model.Weighed(main.Network);
        return chosen.Select(cut => KindView.From(weighed, ValueRanks.Of(weighed), ValueRanks.Of(weighed).RankFrom(cut))).Prepend(Graph.Of(main.Network));
    }

    /// <summary>A bin may have had edges only in the parts that were set aside.</summary>
    private double[]? CutsLeft(ModelOptions model)
    {
        if (!model.UseWeights)
        {
            return null;
        }

        var ranks = ValueRanks.Of(model.Weighed(main.Network));
        return [.. model.Choice.WeightCuts.DistinctBy(ranks.RankFrom).Where(cut => ranks.RankFrom(cut) is var rank && rank > 0 && rank < ranks.Values.Length)];
    }

    private SearchContext NewContext() => new(scorer, new GroupRange(1, int.MaxValue), new PartContext { Cancellation = cancellation });
}
