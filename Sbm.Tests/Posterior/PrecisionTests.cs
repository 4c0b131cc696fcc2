using Sbm.Benchmarks.Validation;
using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;
using Sbm.Engine.Posterior.Alignment;
using Sbm.Engine.Posterior.Chains;
using Sbm.Engine.Search;
using Sbm.Tests.Prediction;
using Sbm.Tests.Search;

namespace Sbm.Tests.Posterior;

public class PrecisionTests
{
    private static readonly Network Tiny = Network.FromEdges(5, [(0, 1), (0, 1), (0, 1), (2, 3), (2, 3), (2, 3), (1, 2), (3, 4)], directed: false);
    private static readonly SampleOptions Coarse = new() { Precision = 0.2, Fit = new() { Effort = Effort.Fast, Seed = 1 } };
    private static readonly RoundPlanner RoundPlanner = new(new NetworkSize(1000, 5000, Directed: false), precision: 0.05);
    private static readonly RoundPlan First = new(RoundKind.Lengthen, RoundPlanner.FirstSweeps);

    [Fact]
    public void A_precise_sample_is_the_exact_posterior_within_its_error_bars()
    {
        var options = Coarse with { Precision = 0.01, Fit = Coarse.Fit with { Nested = false } };

        var result = BlockModel.Sample(Tiny, options);

        var diagnostics = result.Posterior.Diagnostics;
        Assert.Equal((true, true, Exploration.Mixed), (diagnostics.PrecisionReached, diagnostics.Converged, diagnostics.Outcome));
        var weights = Enumeration.Hierarchies(5, 2).ToDictionary(one => one, one => Math.Exp(-BlockModel.Score(Tiny, one, nested: false).Nats));
        for (var pair = 0; pair < result.EdgeMarginals.PairCount; pair++)
        {
            var (first, second) = result.EdgeMarginals.Nodes(pair);
            var exact = weights.Where(one => one.Key.Levels[0][first] == one.Key.Levels[0][second]).Sum(one => one.Value) / weights.Values.Sum();
            var error = result.EdgeMarginals.StandardError(pair).Value;
            Assert.InRange(error, 1e-4, 0.01);
            Assert.Equal(exact, result.EdgeMarginals.Together(pair).Value, 4 * error);
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void In_a_two_mode_network_the_precision_holds_for_the_nodes(bool useTypes)
    {
        var network = TestNetworks.Random(60, false, (one, other) => one < 30 == other < 30 ? 0 : one % 2 == other % 2 ? 0.65 : 0.15)
            .WithTypes(Enumerable.Range(0, 60).Select(node => node < 30 ? "plant" : "insect"));

        var result = BlockModel.Sample(network, Coarse with { Precision = 0.05, Fit = Coarse.Fit with { UseTypes = useTypes } });

        var worst = Enumerable.Range(0, 60).Max(node => result.Marginals.Of(node).Max(group => result.Marginals.StandardError(node, group.Group).Value));
        Assert.True(result.Posterior.Diagnostics is { PrecisionReached: true, PrecisionCoversNodes: true });
        Assert.InRange(worst, 0.001, 0.05);
        Assert.Equal(worst, result.Posterior.Diagnostics.Precision.Value, 1e-5);
    }

    [Fact]
    public void The_result_is_the_same_on_any_number_of_threads()
    {
        byte[] Sample(int threads) => PosteriorBlobs.Write(BlockModel.Sample(Tiny, Coarse, new RunControl { Threads = threads }).Posterior);

        Assert.Equal(Sample(1), Sample(3));
    }

    [Fact]
    public void A_lane_resumes_from_any_checkpoint_and_its_output_does_not_grow_with_its_chains()
    {
        var network = new PlantedModel(24_000, 2) { MeanDegree = 2400, Inside = 0.9 }.Draw(seed: 1).Network;
        var work = new PreciseWork(network, Coarse);
        var best = Candidate.Of(BlockModel.Fit(network, Coarse.Fit).Hierarchy, new Scorer(network, new ModelOptions()));
        byte[] Run(int chains, EveryCheckpoint store)
        {
            var sampling = new SamplingState(new RoundPlan(RoundKind.AddChains, Sweeps: 100, chains), [], best, [], best.Hierarchy, PooledDraws.Empty);
            return work.RunPart(2, 0, [[], [sampling.ToBlob()]], new PartContext { Checkpoints = store });
        }

        var store = new EveryCheckpoint(null);
        var undisturbed = Run(chains: 2, store);

        Assert.Equal(4, store.Saved.Select(RunnerState.FromBlob).Where(state => state.WithinPhase is not null).DistinctBy(state => state.Phase).Count());
        Assert.All(store.Saved, saved => Assert.Equal(undisturbed, Run(chains: 2, new EveryCheckpoint(saved))));
        var counts = RunnerState.FromBlob(Run(chains: 12, null)).Pooled.Counts;
        Assert.Equal((600, 200), (counts.Error.Draws, counts.Reservoir.Count));
        Assert.InRange(counts.Nodes[0].Counts.CellCount, network.NodeCount, 6 * network.NodeCount);
    }

    [Fact]
    public void A_comparison_samples_each_model_to_the_precision()
    {
        var sampling = Coarse with { Fit = Coarse.Fit with { Restarts = 2 } };
        var options = new CompareOptions { Models = [DegreeModel.NotCorrected, DegreeModel.Uniform], Sampling = sampling };

        var comparison = BlockModel.Compare(Tiny, options);

        Assert.All(comparison.Models, row =>
            Assert.Equal(BlockModel.Sample(Tiny, options.SampleOptionsFor(row.Model)).Posterior.Evidence.LnEvidence, row.LnEvidence));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(0.05)]
    public void A_comparison_that_is_stopped_at_once_is_too_early_and_has_no_evidence(double? precision)
    {
        var options = new CompareOptions { Sampling = new() { Precision = precision } };

        var comparison = BlockModel.Compare(Tiny, options, new RunControl { StopEarly = new CancellationToken(canceled: true) });

        Assert.StartsWith("It is too early", comparison.Verdict, StringComparison.Ordinal);
        Assert.Equal((false, null), (comparison.Decisive, comparison.BestByEvidence));
    }

    [Fact]
    public void Only_the_first_chains_keep_their_traces()
    {
        var one = Chains(1) with { Traces = [[new DrawSummary(0, 0, [20])]] };

        var sum = PooledDraws.Sum([.. Enumerable.Repeat(one, 500)], new Reference(Hierarchy.OneGroup(1)));

        Assert.Equal((500, 64), (sum.Chains.Count, sum.Traces.Count));
    }

    [Fact]
    public void A_stop_in_a_later_round_keeps_the_last_whole_one()
    {
        using var stop = new CancellationTokenSource();
        var options = Coarse with { Precision = 0.005, Fit = Coarse.Fit with { Nested = false } };
        long? firstRound = null;
        void StopInSecondRound(RunProgress progress)
        {
            firstRound ??= progress.Phase.Contains("so far", StringComparison.Ordinal) ? progress.Sweeps : null;
            if (progress.Sweeps > 1.6 * firstRound)
            {
                stop.Cancel();
            }
        }

        var result = BlockModel.Sample(Tiny, options, new RunControl { Threads = 1, StopEarly = stop.Token, Progress = StopInSecondRound });

        Assert.Contains(result.Warnings, warning => warning.Code == "stopped-early");
        Assert.Equal((8, false), (result.Posterior.Diagnostics.Chains, result.Posterior.Diagnostics.PrecisionReached));
        Assert.Single(result.Trace.DistinctBy(chain => chain.Bits.Count));
    }

    [Fact]
    public void Chains_that_still_gain_groups_go_on_however_small_their_errors()
    {
        var drifting = Chains(32, groupsBefore: 18);
        var diagnostics = Judged(rHat: 1, error: 0.001);

        Assert.Equal(new RoundPlan(RoundKind.Lengthen, 2 * First.Sweeps), RoundPlanner.Next(First, drifting, diagnostics));
        Assert.Equal((false, Exploration.Undecided), Summary(RoundPlanner.Conclude(drifting, diagnostics)));
        Assert.Equal(RoundKind.End, RoundPlanner.Next(First, Chains(32), diagnostics).Kind);
    }

    [Fact]
    public void A_doubtful_drift_waits_for_more_chains_but_never_ends_a_run()
    {
        var doubtful = Chains(24, groupsBefore: 19.45);

        Assert.Equal(RoundKind.AddChains, RoundPlanner.Next(First, doubtful, Judged(rHat: 3, error: 0.1)).Kind);
        Assert.Equal(RoundKind.Lengthen, RoundPlanner.Next(First, doubtful, Judged(rHat: 3, error: 0.04)).Kind);
        Assert.Equal(RoundKind.Lengthen, RoundPlanner.Next(First, Chains(24, groupsBefore: 18), Judged(rHat: 3, error: 0.1)).Kind);
    }

    [Fact]
    public void Chains_that_nearly_mix_get_longer_and_those_that_do_not_get_company()
    {
        Assert.Equal(RoundKind.Lengthen, RoundPlanner.Next(First, Chains(8), Judged(rHat: 1.1, error: 0.07)).Kind);
        Assert.Equal(new RoundPlan(RoundKind.AddChains, First.Sweeps, Chains: 3), RoundPlanner.Next(First, Chains(8), Judged(rHat: 3, error: 0.15)));
    }

    [Fact]
    public void Many_peaks_take_enough_chains_and_are_called_so()
    {
        var stuck = Judged(rHat: 3, error: 0.04);

        Assert.Equal(RoundKind.AddChains, RoundPlanner.Next(First, Chains(8), stuck).Kind);
        Assert.Equal(RoundKind.End, RoundPlanner.Next(First, Chains(24), stuck).Kind);
        Assert.Equal((true, Exploration.ManyPeaks), Summary(RoundPlanner.Conclude(Chains(24), stuck)));
        Assert.Equal((false, Exploration.Undecided), Summary(RoundPlanner.Conclude(Chains(24), stuck with { Precision = 0.06 })));
    }

    private static (bool?, Exploration?) Summary(Diagnostics diagnostics) => (diagnostics.PrecisionReached, diagnostics.Outcome);

    private static PooledDraws Chains(int count, double groupsBefore = 20) => PooledDraws.Empty with
    {
        Chains = [.. Enumerable.Range(0, count).Select(chain => new ChainSummary(100, 0, [20], 0, groupsBefore + (chain % 2) - 0.5))],
    };

    private static Diagnostics Judged(double rHat, double error)
    {
        var mixing = new Mixing(rHat, 1000);
        return new Diagnostics(rHat, 1000, rHat <= 1.01, "", mixing, mixing, mixing, [])
        {
            Precision = error,
            Outcome = rHat <= 1.1 ? Exploration.Mixed : Exploration.Undecided,
        };
    }
}
