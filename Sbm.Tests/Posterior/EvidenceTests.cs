using Sbm.Benchmarks.Validation;
using Sbm.Engine;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;
using Sbm.Engine.Posterior.Alignment;
using Sbm.Engine.Posterior.Chains;
using Sbm.Engine.Search;

namespace Sbm.Tests.Posterior;

public class EvidenceTests
{
    [Theory]
    [InlineData(DegreeModel.NotCorrected, false, true)]
    [InlineData(DegreeModel.Uniform, true, true)]
    [InlineData(DegreeModel.Hyperprior, false, false)]
    [InlineData(DegreeModel.Hyperprior, true, true)]
    public void The_exact_evidence_lies_between_the_bounds(DegreeModel model, bool directed, bool nested)
    {
        var network = Network.FromEdges(5, [(0, 1), (0, 1), (1, 0), (1, 2), (2, 3), (2, 3), (3, 2), (3, 4), (4, 4), (4, 4)], directed);

        var posterior = Sample(network, model, nested);

        Assert.True(posterior.Diagnostics.Converged, posterior.Diagnostics.Advice);
        Assert.InRange(ExactEvidence.Ln(network, model, nested), posterior.Evidence.MeanLnJoint + 0.5, posterior.Evidence.LnEvidenceMeanField);
    }

    [Fact]
    public void The_Bethe_estimate_is_exact_for_one_linked_pair()
    {
        var network = Network.FromEdges(2, [(0, 1), (0, 1), (1, 1)], directed: false);

        var evidence = Sample(network, DegreeModel.Uniform, nested: false).Evidence;

        var exact = ExactEvidence.Ln(network, DegreeModel.Uniform, nested: false);
        Assert.True(exact - evidence.MeanLnJoint > 0.3);
        Assert.Equal(exact, evidence.LnEvidenceBethe, 0.01);
        Assert.Equal(exact, evidence.LnEvidence, 0.01);
    }

    [Fact]
    public void A_chain_that_was_stopped_at_its_start_does_not_pull_the_evidence_down()
    {
        var pairs = AdjacentPairs.Of(Network.FromEdges(2, [], directed: false));
        var (together, apart) = (Hierarchy.OneGroup(2), Hierarchy.FromLevels([[0, 1]]));
        var (reference, start) = (new Reference(apart), new ChainPosition(new(apart, 1), new(apart, 1)));
        PooledDraws Chain(params Hierarchy[] draws)
        {
            var recorder = new DrawRecorder(reference, pairs, new SampleOptions());
            Array.ForEach(draws, draw => recorder.Add(new Candidate(draw, Bits: 1)));
            return PooledDraws.Of(start, start with { Record = recorder.ToRecord() }, reference, pairs);
        }

        var pooled = PooledDraws.OfComparable([Chain(together, apart, together, apart), Chain(together), Chain()], reference);
        var best = new FitResult(new ModelOptions(), apart, new DescriptionLength(1, 0, 0, 0), 1, [1], []);
        var result = new SampleReport(best, pooled, reference, pairs, new()).Make(pooled.Judge(new(), 2), cutShort: true, samples: null);

        // Two hierarchies of one bit each hold all the probability.
        Assert.Equal(0, result.Posterior.Evidence.LnEvidence, 1e-12);
        Assert.Equal(4, result.Posterior.Draws);
        Assert.Null(result.Posterior.GroupCounts[0].StandardError);
    }

    private static PosteriorSummary Sample(Network network, DegreeModel model, bool nested) =>
        BlockModel.Sample(network, new SampleOptions { Fit = new() { Model = model, Nested = nested }, Chains = 2, Samples = 4000, Thin = 10, BurnIn = 100 }).Posterior;
}
