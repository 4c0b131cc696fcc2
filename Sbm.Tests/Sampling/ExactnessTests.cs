using Sbm.Benchmarks.Validation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Sampling;
using Sbm.Engine.State;
using Sbm.Tests.Model;

namespace Sbm.Tests.Sampling;

/// <summary>Each kind of move must visit the hierarchies of a tiny network as often as enumeration says.</summary>
public class ExactnessTests
{
    private const int Nodes = 5;
    private const int Depth = 4;

    /// <summary>So that some divisions have a launch state, and some have none.</summary>
    private const int FewestToLaunch = 4;

    /// <summary>So that some clumps always go ahead, and some are passed over.</summary>
    private const int LinksPerTry = 3;

    private const int Draws = 60_000;

    public static TheoryData<string, DegreeModel, bool, bool, double> Cases =>
    [
        .. from moves in new[] { "node", "merge and split", "merge-split", "clump" }
           from model in new (DegreeModel Model, bool Nested, bool Directed, double Beta)[]
           {
               (DegreeModel.Hyperprior, true, false, 1),
               (DegreeModel.NotCorrected, true, true, 0.5),
               (DegreeModel.Uniform, false, false, 1.5),
               (DegreeModel.JointHyperprior, false, true, 1),
               (DegreeModel.Uniform, true, false, 0),
           }
           select (moves, model.Model, model.Nested, model.Directed, model.Beta),
    ];

    public static TheoryData<string, string, DegreeModel, bool, bool> RicherCases =>
    [
        .. from moves in new[] { "node", "merge and split", "merge-split", "clump" }
           from model in new (string Uses, DegreeModel Model, bool Nested, bool Directed)[]
           {
               ("weights", DegreeModel.Hyperprior, true, true),
               ("layers separate", DegreeModel.Hyperprior, false, false),
               ("types", DegreeModel.Uniform, false, true),
               ("weights layers types separate", DegreeModel.NotCorrected, true, false),
           }
           select (moves, model.Uses, model.Model, model.Nested, model.Directed),
    ];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_kind_of_move_samples_the_exact_posterior(string moves, DegreeModel model, bool nested, bool directed, double beta) =>
        AssertExact(moves, new Scorer(Tiny(directed), new ModelOptions { Model = model, Nested = nested }), beta);

    [Theory]
    [MemberData(nameof(RicherCases))]
    public void A_kind_of_move_is_exact_with_kinds_of_edge_and_types_of_node(string moves, string uses, DegreeModel model, bool nested, bool directed)
    {
        var network = Tiny(directed)
            .WithWeights([7, 7, -1, 2, 2, 2, 7, -1, 7, 2, -1])
            .WithLayers("aabbabbaaba".Select(layer => $"{layer}"))
            .WithTypes(["x", "y", "x", "x", "y"]);

        AssertExact(moves, new Scorer(network, SmallNetworks.Using(uses, model, nested)), beta: 1);
    }

    [Fact]
    public void The_whole_chain_samples_the_exact_posterior()
    {
        var chain = new MarkovChain(new Scorer(Tiny(directed: false), new ModelOptions()), Hierarchy.OneGroup(Nodes), beta: 1, seed: 1);

        AssertExact(new Scorer(Tiny(directed: false), new ModelOptions()), MarkovChain.DepthLimit(Nodes), 1, () =>
        {
            for (var sweep = 0; sweep < 5; sweep++)
            {
                chain.Sweep(TestContext.Current.CancellationToken);
            }

            return chain.Snapshot();
        });
    }

    /// <summary>Parallel edges make groups likely; there are self-loops, and a node with no neighbour.</summary>
    private static Network Tiny(bool directed) =>
        Network.FromEdges(Nodes, [(0, 1), (0, 1), (0, 1), (1, 0), (2, 3), (2, 3), (2, 3), (1, 2), (3, 3), (3, 3), (4, 4)], directed);

    private static void AssertExact(string moves, Scorer scorer, double beta)
    {
        var state = new BlockState(scorer, Hierarchy.OneGroup(Nodes), Depth);
        var chain = new ChainState(state, beta, new RandomSource(1), new MoveTally[Enum.GetValues<MoveKind>().Length]);
        var (nodeMoves, groupMoves) = (new NodeMoves(chain), new GroupMoves(chain, FewestToLaunch));
        var clumpMoves = new ClumpMoves(chain, LinksPerTry);

        AssertExact(scorer, Depth, beta, () =>
        {
            for (var level = 0; chain.State.IsMovable(level); level++)
            {
                chain.Focus(level);
                for (var step = 0; step < (level == 0 ? 60 : 12); step++)
                {
                    // A merge-split keeps the number of groups, so it needs node moves; it goes last, to have the last word.
                    // So does a clump, which has two nodes or more, and is for the lowest level alone.
                    if (moves == "clump" && level == 0 && step % 30 >= 8)
                    {
                        clumpMoves.Try();
                    }
                    else if (moves is "node" or "clump" || (moves == "merge-split" && step % 12 < 7))
                    {
                        nodeMoves.Try(level, chain.State.Items(level)[chain.Random.Next(chain.State[level].ItemCount)]);
                    }
                    else if (moves == "merge-split")
                    {
                        groupMoves.TryMergeSplit(level);
                    }
                    else
                    {
                        groupMoves.TryMergeOrSplit(level);
                    }
                }
            }

            return chain.State.Snapshot();
        });
    }

    private static void AssertExact(Scorer scorer, int depth, double beta, Func<Hierarchy> draw)
    {
        var all = Enumeration.Hierarchies([.. scorer.Types.OfNodes], scorer.Nested ? depth : 2).Select(hierarchy => (hierarchy, Weight: Math.Exp(-beta * scorer.Score(hierarchy).Nats))).ToList();
        var total = all.Sum(entry => entry.Weight);
        var draws = Enumerable.Range(0, Draws).Select(_ => draw()).ToList();
        Func<Hierarchy, int>[] features = [hierarchy => Code(hierarchy, 0), hierarchy => Code(hierarchy, 1), hierarchy => hierarchy.Depth];
        foreach (var feature in features)
        {
            var counts = draws.CountBy(feature).ToDictionary();
            var distance = all.GroupBy(entry => feature(entry.hierarchy))
                .Sum(same => Math.Abs((same.Sum(entry => entry.Weight) / total) - (counts.GetValueOrDefault(same.Key) / (double)Draws))) / 2;
            Assert.True(distance < 0.02, $"The total variation distance is {distance:F3}.");
        }
    }

    private static int Code(Hierarchy hierarchy, int level) =>
        hierarchy.Membership(Math.Min(level, hierarchy.Depth - 1)).Aggregate(0, (code, group) => (code * Nodes) + group);
}
