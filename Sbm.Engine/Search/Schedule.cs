using Sbm.Engine.Execution;
using Sbm.Engine.Model;

namespace Sbm.Engine.Search;

/// <summary>
/// What a restart does, from the effort and the size of the network alone. It runs cycles, each a start and then a
/// cooling. Most networks get one long cycle; a tiny one gains more from many short ones, each begun in another way.
/// </summary>
internal static class Schedule
{
    // Longer steps rebuild the state less often, and lose more to a crash.
    private const double WorkPerStep = 12;
    private const int FewestRoundsPerStep = 4;

    // Shorter cycles try more starts, and cool each less gently. A cycle's work grows as N² over this.
    private const double LeastWorkPerCycle = 20;
    private const double NodePairsPerWork = 400;

    // Regrouping crosses barriers, but takes its work from the plain rounds.
    private const double MostRegroupingShare = 0.5;

    // The shorter a cooling, the less time it has for moves that seldom pay.
    private const double IdleShareTimesWork = 0.1;
    private const double MostIdleShare = 0.01;

    // Warm sweeps find fainter patterns of weights and layers. A start gets one for so much of its cycle's work.
    private const double WorkPerWarmSweep = 1.7;
    private const int MostWarmSweeps = 20;

    // A cooling shorter than this has too few rounds to make use of a model chosen on the way.
    private const int FewestRoundsInSpells = 12;

    // Beside so few rounds, a second one for the upper levels alone takes a tenth of the time, and gains next to nothing.
    private const int RoundsOfShortestCooling = 4;

    // With kinds of edge a level pays sooner, and no move adds one in the middle. Each try costs a few rounds.
    private const double WorkPerInsertion = 20;
    private const int MostInsertions = 6;

    // Merging all of a group's children seldom pays twice in a row, and takes some time.
    private const int RoundsPerSiblingMerge = 2;

    // At the end, a longer search has time to try each group's merge with more of the others.
    private const double PartnersPerWork = 2;

    // In a denser network, groups go on dividing by degree for several rounds after the large ones are found.
    private const double DenseEdgesPerNode = 12;

    private static readonly Step CoolUpperLevels = new(
        StepKind.Anneal,
        [.. ((double[])[0, 2, 1.5, 1, 0.5, 0, 0]).Select(temperature => new Round(temperature, 0, 0) { FirstLevel = 1 })]);

    private static readonly Step Recut = new(StepKind.Recut);
    private static readonly Step ChooseModel = new(StepKind.ChooseModel);

    /// <summary>A cycle first looks for the best hierarchy above its start, which the heat may well melt.</summary>
    private static readonly Round UpperLevelsOnly = new(Temperature: 0.5, NodeSweeps: 0, TrialsPerGroup: 0) { FirstLevel = 1 };

    /// <summary>The time of a plain round is about proportional to this.</summary>
    public static double Weight(NetworkSize size) => size.Edges + (8.0 * size.Nodes);

    public static bool IsDense(long nodes, long edges) => edges >= DenseEdgesPerNode * nodes;

    public static IReadOnlyList<Step> Of(NetworkSize size, Effort effort, ModelOptions model, bool startIsGiven)
    {
        var budget = Budget(size, effort);
        var workPerCycle = Math.Max(LeastWorkPerCycle, size.Nodes * (double)size.Nodes / NodePairsPerWork);
        var cycles = (int)Math.Max(1, budget / workPerCycle);
        var cooling = Cooling(budget / cycles);
        var roundsPerStep = (int)Math.Max(FewestRoundsPerStep, WorkPerStep / cooling[0].Work);
        List<Step> steps = [];
        for (var cycle = 0; cycle < cycles; cycle++)
        {
            var kind = startIsGiven ? StepKind.GivenStart : KindOfStart(cycle, cycles, effort);
            steps.Add(Start(kind, cycle));
            if (model.HasKinds && !startIsGiven)
            {
                var warmSweeps = (int)Math.Min(MostWarmSweeps, budget / cycles / WorkPerWarmSweep);
                Step[] fromKinds = [Recut, Start(StepKind.KindStart, cycle) with { WarmSweeps = warmSweeps }];

                // Only one view can win, and a change in time may show only beside the groups that weights or layers gave.
                steps.AddRange(model.UseTimes && model.Timeless.HasKinds ? [.. fromKinds, .. fromKinds] : fromKinds);
            }

            Round[] rounds = [.. Enumerable.Repeat(UpperLevelsOnly, UpperRounds(cycle, cooling)), .. cooling];
            steps.AddRange(model.IsOpen ? InSpells(rounds, roundsPerStep) : Anneal(rounds, roundsPerStep));
        }

        var insertions = model is { HasKinds: true, Nested: true } ? (int)Math.Min(MostInsertions, budget / WorkPerInsertion) : 0;
        for (var insertion = 0; insertion < insertions; insertion++)
        {
            steps.AddRange([new Step(StepKind.InsertLevel), CoolUpperLevels, ChooseModel]);
        }

        return [.. steps, new Step(StepKind.Polish, cooling[^1])];
    }

    private static int UpperRounds(int cycle, Round[] cooling)
    {
        if (cooling.Length <= RoundsOfShortestCooling)
        {
            return 1;
        }

        return cycle < 2 ? 2 : 3;
    }

    private static IEnumerable<Step> Anneal(Round[] rounds, int roundsPerStep) =>
        rounds.Chunk(roundsPerStep).Select(chunk => new Step(StepKind.Anneal, chunk));

    /// <summary>
    /// An open model is chosen again as the groups take shape. The degrees stay shared at first: separate ones explain
    /// rough groups better, and then keep the finer groups from ever forming.
    /// </summary>
    private static IEnumerable<Step> InSpells(Round[] rounds, int roundsPerStep)
    {
        if (rounds.Length < FewestRoundsInSpells)
        {
            var half = rounds.Length / 2;
            return [.. Anneal(rounds[..half], roundsPerStep), Recut, .. Anneal(rounds[half..], roundsPerStep), ChooseModel];
        }

        var (first, second) = (rounds.Length / 4, rounds.Length / 2);
        return
        [
            .. Anneal(rounds[..first], roundsPerStep), Recut,
            .. Anneal(rounds[first..second], roundsPerStep), ChooseModel,
            .. Anneal(rounds[second..], roundsPerStep), ChooseModel,
        ];
    }

    private static StepKind KindOfStart(int cycle, int cycles, Effort effort)
    {
        if (cycles == 1)
        {
            return effort == Effort.Fast ? StepKind.SidedStart : StepKind.BetterStart;
        }

        return cycle % 2 == 0 ? StepKind.CommunityStart : StepKind.RoleStart;
    }

    /// <summary>Each pair of cycles takes the next of three rungs, with the ladder's upper levels and then without.</summary>
    private static Step Start(StepKind kind, int cycle)
    {
        var pair = cycle / 2;
        return new Step(kind)
        {
            FinerBy = 1 + (pair % 3),
            DropsUpperLevels = pair / 3 % 2 == 1,
        };
    }

    /// <summary>Small networks get more rounds because theirs are cheap, and dense ones because their barriers are high.</summary>
    private static double Budget(NetworkSize size, Effort effort)
    {
        var smallness = 1e5 / Weight(size);
        var need = (2.5 + Math.Min(13.5, (double)size.Edges / size.Nodes)) * Math.Pow(smallness, 0.55);
        var fast = 10 * Math.Pow(smallness, 0.35);
        var fastIfSparse = Math.Min(fast, (7 * Math.Pow(smallness, 0.22)) + (0.75 * smallness));
        return effort switch
        {
            Effort.Fast => Math.Clamp(IsDense(size.Nodes, size.Edges) ? fast : fastIfSparse, 2, 2.0 * size.Nodes),
            Effort.Balanced => Math.Clamp(5.4 * need, 8, 10.0 * size.Nodes),
            _ => Math.Clamp(63 * need, 40, 50.0 * size.Nodes),
        };
    }

    /// <summary>A short cooling is all plain rounds. A long one stays warmer, sweeps the nodes more, and regroups once it has cooled a little.</summary>
    private static Round[] Cooling(double work)
    {
        var length = Math.Clamp((work - 100) / 1000, 0, 1);
        var (hottest, coldest) = (1 + (0.2 * length), 0.25 + (0.25 * length));
        var idleShare = Math.Min(MostIdleShare, IdleShareTimesWork / work);
        var plain = new Round(0, Round.PlainNodeSweeps + (int)(8 * length), 0) { IdleShare = idleShare };
        var regroupingWork = work * MostRegroupingShare * length * length;
        var count = (int)((work - regroupingWork) / plain.Work);
        var (firstRegrouping, total) = (count * 2 / 5, count + 2 + (count / 30));
        var trials = regroupingWork / Round.WorkOfTrialPerGroup / (total - firstRegrouping);
        return
        [
            .. Enumerable.Range(0, total).Select(index => plain with
            {
                Temperature = index < count ? hottest + ((coldest - hottest) * index / count) : 0,
                TrialsPerGroup = index < firstRegrouping ? 0 : trials,
                MergesSiblings = index == count || index % RoundsPerSiblingMerge == 0,
                MergePartners = index == total - 1 ? (int)(PartnersPerWork * work) : 0,
            }),
        ];
    }
}
