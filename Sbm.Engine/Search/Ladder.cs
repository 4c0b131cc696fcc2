using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.State;

namespace Sbm.Engine.Search;

/// <summary>
/// The agglomerative start: let the nodes settle, merge the cheapest pairs of groups, and repeat down to one for each type.
/// Once no coarser rung can be the best, the groups of the last one take the place of the nodes, which is far less work.
/// </summary>
internal sealed class Ladder(SearchContext context, RandomSource random)
{
    private const double Shrinkage = 2;
    private const int SweepsPerRung = 2;
    private const int MergeGuesses = 10;
    private const int NodeGuesses = 5;
    private const double Temperature = 0.2;

    // In a dense network one sweep places a node well, and among more groups than this a second costs most of the descent.
    private const int MostGroupsSweptTwiceIfDense = 250;

    // A faint pattern needs small steps down, and warm sweeps on its first rungs, if their groups are few and large.
    private const double GentleShrinkage = 1.5;
    private const double WarmTemperature = 0.8;
    private const int MostWarmGroups = 32;
    private const int MostWarmRungs = 4;

    /// <summary>Above 0, the ladder looks for a pattern too faint to show at once, with this many more sweeps on a rung.</summary>
    public int WarmSweeps { get; init; }

    /// <summary>Takes nodes out into groups of their own until there are enough groups.</summary>
    public static Hierarchy WithAtLeast(int fewest, int[] partition)
    {
        var tidy = Hierarchy.Of([partition]);
        var (groups, count) = (tidy.Membership(0), tidy.GroupCounts[0]);
        for (var (node, firstUnseen) = (0, 0); count < fewest; node++)
        {
            groups[node] = groups[node] == firstUnseen ? firstUnseen++ : count++;
        }

        return count == tidy.GroupCounts[0] ? tidy : Hierarchy.Of([groups]);
    }

    /// <summary>The first rung of a descent, on its own.</summary>
    public Hierarchy Settle(int[] finePartition)
    {
        var rung = FirstRung(context.Scorer, finePartition);
        return Settle(context.Scorer, rung, blocks: null, NodeMemory.ForStart(rung.NodeCount), mayWarm: true).State.Snapshot();
    }

    /// <summary>Null if the descent was stopped before it reached the bounds.</summary>
    public LadderOutcome? Run(int[] finePartition, int finerBy, Action<double> reportShareDone)
    {
        var rungs = Descend(finePartition, mayClose: true, reportShareDone);
        var outcome = rungs.Choose(finerBy);

        // The contest closed on an estimate, which the finished hierarchy may belie.
        return outcome?.ProjectedBits > rungs.LeastBitsLeftOut && !context.ShouldStop()
            ? Descend(finePartition, mayClose: false, _ => { }).Choose(finerBy) ?? outcome
            : outcome;
    }

    public Rungs Descend(int[] finePartition, bool mayClose, Action<double> reportShareDone)
    {
        var order = NodeOrder.ByGroup(finePartition);
        var scorer = order.Apply(context.Scorer, context.TeamFor(context.Scorer.Graph));
        var rungs = new Rungs(scorer, order, context, mayClose);
        var rung = FirstRung(scorer, order.Apply(finePartition));
        var blocks = scorer.Graph.Contract(rung.Level(0), rung.GroupCounts[0], context.Team);
        var mostGroups = blocks.NodeCount;
        var memory = NodeMemory.ForStart(rung.NodeCount);
        while (blocks.NodeCount > scorer.Types.Count && !context.ShouldStop())
        {
            reportShareDone(1 - (Math.Log(blocks.NodeCount) / Math.Log(mostGroups)));
            var sweeper = Settle(scorer, rung, blocks, memory, mayWarm: rungs.Count < MostWarmRungs);
            rung = sweeper.State.Snapshot();
            blocks = BlocksOf(sweeper.State, rung);
            var wasOpen = rungs.IsOpen;
            rungs.Add(rung, blocks);
            if (!rungs.IsOpen && !scorer.Nested)
            {
                return rungs;
            }

            var merged = MergeCheapest(sweeper, NextCount(blocks.NodeCount));
            var parents = Grouping.SharedValues(merged.Level(0), rung.Level(0), blocks.NodeCount);
            if (wasOpen && !rungs.IsOpen)
            {
                scorer = scorer.For(blocks, Grouping.SharedValues(scorer.Types.OfNodes, rung.Level(0), blocks.NodeCount));
                (merged, memory) = (Hierarchy.Of([parents]), NodeMemory.ForStart(parents.Length));
            }

            (rung, blocks) = (merged, blocks.Contract(parents, merged.GroupCounts[0], context.TeamFor(blocks)));
        }

        rungs.Add(rung, blocks);
        return rungs;
    }

    /// <summary>The edges between a state's groups, numbered as its snapshot has them.</summary>
    private Graph BlocksOf(BlockState state, Hierarchy snapshot)
    {
        state.Focus(1);
        var numbers = Grouping.SharedValues(snapshot.Level(0), state[0].GroupOf, state[0].Capacity);
        return state.ItemGraph(1).Contract(numbers, snapshot.GroupCounts[0], context.TeamFor(state.ItemGraph(1)));
    }

    private Hierarchy FirstRung(Scorer scorer, int[] partition) => WithAtLeast(context.Range.Fewest, scorer.Types.Separate(partition));

    private bool IsWarm(int groups) => WarmSweeps > 0 && groups <= MostWarmGroups;

    private Sweeper Settle(Scorer scorer, Hierarchy rung, Graph? blocks, NodeMemory memory, bool mayWarm)
    {
        // The flat prior wants far too few groups, so no group may close here but by a merge.
        var groups = rung.GroupCounts[0];
        var state = new BlockState(scorer.Flat(), rung, levelCount: 2, scored: false, blocks);
        var sweeper = new Sweeper(state, context, random) { Range = new GroupRange(groups, groups) };
        memory.ForgetRivals();
        void Sweep(int count, double temperature)
        {
            var relocator = new Relocator(state, 0, temperature, NodeGuesses) { Memory = memory };
            for (var sweep = 0; sweep < count; sweep++)
            {
                sweeper.SweepItems(0, relocator, temperature);
            }
        }

        if (mayWarm && IsWarm(groups))
        {
            Sweep(WarmSweeps, WarmTemperature);
        }

        var isDense = Schedule.IsDense(context.Scorer.Graph.NodeCount, context.Scorer.Graph.EdgeCount);
        Sweep(isDense && groups > MostGroupsSweptTwiceIfDense ? 1 : SweepsPerRung, Temperature);
        return sweeper;
    }

    /// <summary>The ladder does not step over a bound, so that some rung lies within them.</summary>
    private int NextCount(int groups)
    {
        var (fewest, most) = context.Range;
        var wanted = (int)Math.Ceiling(groups / (IsWarm(groups) ? GentleShrinkage : Shrinkage));
        var nextBound = groups > fewest ? fewest : context.Scorer.Types.Count;
        return Math.Max(Math.Min(wanted, groups - 1), groups > most ? most : nextBound);
    }

    private static Hierarchy MergeCheapest(Sweeper sweeper, int wanted)
    {
        var level = sweeper.State[0];
        var adviser = new Relocator(sweeper.State, 0, temperature: 0, MergeGuesses) { Allowance = double.PositiveInfinity };
        var suggestions = sweeper.SurveyGroups(0, adviser).ToArray();
        var merged = new DisjointSets(level.Capacity);
        var remaining = level.GroupCount;
        var grown = new bool[level.Capacity];
        foreach (var group in Enumerable.Range(0, suggestions.Length).Where(group => suggestions[group].Count > 0).OrderBy(group => suggestions[group].Price))
        {
            // The price of a group that has since taken in another no longer holds.
            var target = merged.Find(suggestions[group].Target);
            if (remaining > wanted && !grown[group] && target != group)
            {
                merged.Attach(group, target);
                grown[target] = true;
                remaining--;
            }
        }

        if (remaining == level.GroupCount)
        {
            var alike = level.Groups.ToArray().GroupBy(level.TypeOf).First(type => type.Count() > 1);
            merged.Attach(alike.First(), alike.ElementAt(1));
        }

        return Hierarchy.Of([Array.ConvertAll(level.GroupOf.ToArray(), merged.Find)]);
    }
}
