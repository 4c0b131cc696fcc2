using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior.Alignment;
using Sbm.Engine.Posterior.Diagnosis;
using Sbm.Engine.Search;

namespace Sbm.Engine.Posterior.Chains;

/// <summary>Turns what the chains gave into a result, and says what the user should know about it.</summary>
internal sealed class SampleReport(FitResult best, PooledDraws pooled, Reference reference, AdjacentPairs pairs, SampleOptions options)
{
    public const string StoppedEarly = "stopped-early";

    private readonly int bestDepth = options.Fit.Nested ? best.Hierarchy.Depth : 1;

    public SampleResult Make(Diagnostics diagnostics, bool cutShort, KeptSamples? samples)
    {
        var levelCount = Math.Max(pooled.Chains.Max(chain => (int?)chain.MeanGroups.Count) ?? 1, bestDepth);
        var meanBits = pooled.Draws == 0 ? best.DescriptionLength.Bits : Total(chain => chain.MeanBits) / pooled.Draws;
        var summary = new PosteriorSummary(
            pooled.Draws,
            meanBits,
            [.. Enumerable.Range(0, levelCount).Select(GroupCounts)],
            Evidence(meanBits),
            diagnostics)
        {
            Stability = pooled.Counts is { Reservoir: [_, ..] reservoir }
                ? DrawReservoir.Stability(reservoir, best.Hierarchy, bestDepth, reference)
                : null,
        };
        var (nodes, edges) = pooled.Counts is { } counts
            ? MarginalNumbering.Follow(best.Hierarchy, levelCount, counts, reference, pairs)
            : NoMarginals(levelCount);
        return new SampleResult(
            best with { Warnings = [.. Warnings(summary, cutShort).Concat(best.Warnings).DistinctBy(warning => warning.Code)] },
            summary,
            nodes,
            edges,
            [.. pooled.Traces.Select(Trace)],
            samples);
    }

    private static ChainTrace Trace(IReadOnlyList<DrawSummary> draws) =>
        new([.. draws.Select(draw => draw.Bits)], [.. draws.Select(draw => draw.GroupCounts[0])]);

    private double Total(Func<ChainSummary, double> mean) => pooled.Chains.Sum(chain => chain.Draws * mean(chain));

    private (NodeMarginals, EdgeMarginals) NoMarginals(int levelCount)
    {
        static SparseCounts Empty(int rows) => SparseCounts.Build(rows, (_, _) => { });
        var nodes = new NodeMarginals([.. Enumerable.Repeat(Empty(best.Hierarchy.NodeCount), levelCount)], errors: null);
        return (nodes, new EdgeMarginals(pairs, Empty(pairs.Count), errors: null));
    }

    private Evidence? Evidence(double meanBits)
    {
        if (options.Beta != 1 || pooled.Counts is not { } counts)
        {
            return null;
        }

        double[] byChain = [.. pooled.Chains.Select(chain => chain.LnEvidence)];
        return EvidenceEstimator.Estimate(counts, meanBits, pairs) with { LnEvidenceByChain = byChain };
    }

    private GroupCountSummary GroupCounts(int level)
    {
        if (pooled.Counts is not { Error: var error })
        {
            return new GroupCountSummary(level + 1, best.Hierarchy.GroupCounts[level], Sd: 0, new SortedDictionary<int, double>());
        }

        var shares = pooled.Distribution(level);
        var total = Total(chain => chain.GroupsAt(level));
        var mean = total / error.Draws;
        var variance = shares.Sum(share => share.Value * Math.Pow(share.Key - mean, 2));
        var squares = Total(chain => Math.Pow(chain.GroupsAt(level), 2));
        return new GroupCountSummary(level + 1, mean, Math.Sqrt(variance), shares)
        {
            StandardError = error.IsKnown ? error.Of(total, squares) : null,
        };
    }

    private IEnumerable<Warning> Warnings(PosteriorSummary summary, bool cutShort)
    {
        if (cutShort)
        {
            var gave = summary.Draws == 0
                ? "before its first draw, so it has no probabilities, only the best hierarchy found so far"
                : $"with {summary.Draws} draws from {summary.Diagnostics.Chains} chains";
            yield return new Warning(StoppedEarly, $"The run was stopped early, {gave}. Allow more time.");
        }

        if (!summary.Diagnostics.Converged && summary.Draws > 0)
        {
            yield return new Warning("not-converged", summary.Diagnostics.Advice);
        }

        if (options.Beta != 1)
        {
            yield return new Warning(
                "not-the-posterior",
                $"With beta {options.Beta} the draws are not from the posterior, so there is no evidence. Use beta 1 for probabilities.");
        }

        // It cannot exceed the mean-field bound, since mutual information is never negative.
        if (summary.Evidence is { } evidence && evidence.LnEvidenceBethe < evidence.MeanLnJoint - 1e-6)
        {
            yield return new Warning(
                "bethe-outside-bounds",
                "The Bethe estimate is below the lower bound on the evidence, as happens when a network has many short loops "
                + "or the chains disagree. Rely on lnEvidence, which takes each chain alone, and on the bounds.");
        }

        if (options.Fit.MinGroups > 1 || options.Fit.MaxGroups is not null)
        {
            yield return new Warning(
                "group-bounds-ignored",
                "minGroups and maxGroups hold only for the starting fits. The chains, and so the best hierarchy seen, may have any number of groups.");
        }
    }
}
