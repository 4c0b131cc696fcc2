using MathNet.Numerics.Statistics;
using Sbm.Engine.Execution;
using Sbm.Engine.Posterior.Diagnosis;
using static System.FormattableString;

namespace Sbm.Engine.Posterior.Chains;

/// <summary>
/// Decides what a run to a precision does next, from counts alone. Chains that mix are made longer, which gives the
/// posterior. Where each stays on its own peak that gains little, and more chains make the result repeat instead.
/// </summary>
internal sealed class RoundPlanner(NetworkSize size, double precision)
{
    /// <summary>The parts of a round. More would use more cores, and make the shortest run longer.</summary>
    public const int Runners = 8;

    public const string TooEarly =
        "The run ended before its first chains did, too early to tell how good its probabilities are. Allow more time.";

    // The first chains have this many sweeps over a power of N + E. Longer ones forget more of their start, and each costs more.
    private const double SweepsAtSizeOne = 100_000;
    private const double SizeExponent = 0.64;
    private const int FewestSweeps = 100;
    private const int MostFirstSweeps = 1500;
    private const int MostSweeps = 10_000_000;

    // A round grows by at most this, since a forecast from little work is poor, and a time limit wastes the last round.
    private const int MostGrowth = 4;
    private const int MostChains = 16_384;
    private const double Margin = 1.08;

    // The number of groups drifts if it moves by this many standard errors, and by enough to matter.
    private const double DriftErrors = 2.5;
    private const double LeastDrift = 0.2;
    private const double DriftSharePerPrecision = 0.4;

    public int FirstSweeps { get; } =
        (int)Math.Clamp(SweepsAtSizeOne / Math.Pow((double)size.Nodes + size.Edges, SizeExponent), FewestSweeps, MostFirstSweeps);

    /// <summary>The chains that it takes if a pair is together on half of the peaks, and no chain leaves its own.</summary>
    public double WorstChainCount => Math.Max(Runners, 0.25 / (precision * precision));

    /// <summary>Enough draws that their own number does not limit the precision, nor the test of convergence.</summary>
    public int Draws(int sweeps) => (int)Math.Min(sweeps / 2, Math.Max(250, WorstChainCount / 2));

    public RoundPlan Next(RoundPlan last, PooledDraws pooled, Diagnostics diagnostics)
    {
        var chains = pooled.Chains.Count;
        var mayLengthen = last.Sweeps * 2L <= MostSweeps;
        var isPrecise = IsPrecise(pooled, diagnostics);

        // Longer chains make all later ones dearer. So while more are to come, which will tell, a doubt is not enough.
        if (IsDrifting(pooled, beyondDoubt: !isPrecise && chains < MostChains))
        {
            return mayLengthen ? Lengthened(last, 2) : last with { Kind = RoundKind.End };
        }

        var forPrecision = Margin * Math.Pow(diagnostics.Precision!.Value / precision, 2);
        if (isPrecise && diagnostics.Converged)
        {
            return last with { Kind = RoundKind.End };
        }

        // R̂² − 1 falls as one over the length, if the chains mix at all.
        var rHat = Convergence.WorstRHat(diagnostics.RHat, diagnostics.Overlap);
        var aim = isPrecise ? Convergence.MostRHat : (1 + Convergence.DisagreeingRHat) / 2;
        var growth = Math.Max(forPrecision, ((rHat * rHat) - 1) / ((aim * aim) - 1));
        var isAffordable = Runners * Math.Max(2, growth) * last.Sweeps <= WorstChainCount * FirstSweeps / 2;
        if (chains == Runners && mayLengthen && isAffordable && diagnostics.Bits.RHat is not null)
        {
            return Lengthened(last, growth);
        }

        if (isPrecise || chains >= MostChains)
        {
            return last with { Kind = RoundKind.End };
        }

        var wanted = Math.Min(Math.Max(chains * forPrecision, FewestChains(diagnostics)), Math.Min(MostChains, chains * MostGrowth));
        return new RoundPlan(RoundKind.AddChains, last.Sweeps, Math.Max(1, (int)Math.Ceiling((wanted - chains) / Runners)));
    }

    /// <summary>Adds whether the precision was reached, and what the probabilities then mean.</summary>
    public Diagnostics Conclude(PooledDraws pooled, Diagnostics diagnostics, bool sharedStart = false)
    {
        var errors = Invariant($"99% of the {diagnostics.PrecisionSubject} have a standard error of at most {diagnostics.Precision:0.###}");
        var unreached = diagnostics with { PrecisionReached = false };
        if (IsDrifting(pooled))
        {
            var advice = "The number of groups was still drifting when the run ended, so the probabilities depend on where "
                + "the chains began. Allow more time.";
            return unreached with { Converged = false, Outcome = Exploration.Undecided, Advice = advice };
        }

        if (!IsPrecise(pooled, diagnostics))
        {
            var doubt = diagnostics.Precision <= precision
                ? $", but {pooled.Chains.Count} chains that do not mix are too few to be sure of that"
                : "";
            return unreached with
            {
                Advice = Invariant($"The run ended before it reached the precision {precision}. So far {errors}{doubt}. ")
                    + "Allow more time, or ask for a larger precision.",
            };
        }

        var reached = diagnostics with { PrecisionReached = true };
        var caveat = Convergence.Caveat(sharedStart);
        if (diagnostics.Outcome == Exploration.Mixed)
        {
            var strictness = diagnostics.Converged
                ? ""
                : " They are too short for the strict test of convergence: a smaller precision runs them longer.";
            var finding = "The chains mixed: each told the same story, so these are the model's probabilities.";
            return reached with { Advice = $"{finding} {errors}.{strictness}{caveat}" };
        }

        // What remains undecided is chains that agree only because they never left their common start.
        if (Convergence.WorstRHat(diagnostics.RHat, diagnostics.Overlap) <= Convergence.DisagreeingRHat)
        {
            return reached with { Advice = $"The chains never changed their number of groups.{caveat}" };
        }

        return reached with
        {
            Outcome = Exploration.ManyPeaks,
            Advice = $"The network can be divided in many good ways, and each of the {pooled.Chains.Count} chains stayed near one. "
                + $"Another seed will repeat these probabilities ({errors}), but they count how often a division was found, "
                + $"which is not quite how probable it is. Rely on what is near 0 or 1, and report the rest as open.{caveat}",
        };
    }

    private static RoundPlan Lengthened(RoundPlan last, double growth) =>
        new(RoundKind.Lengthen, (int)Math.Min(MostSweeps, last.Sweeps * Math.Clamp(growth, 2, MostGrowth)));

    private bool IsPrecise(PooledDraws pooled, Diagnostics diagnostics) =>
        diagnostics.Precision <= precision && pooled.Chains.Count >= FewestChains(diagnostics);

    /// <summary>A few chains that do not mix may all have missed a common peak, and their spread would not show it.</summary>
    private double FewestChains(Diagnostics diagnostics) =>
        diagnostics.Outcome == Exploration.Mixed ? Runners : Math.Max(Runners, 1 / precision);

    private bool IsDrifting(PooledDraws pooled, bool beyondDoubt = false)
    {
        var changes = pooled.Chains.Select(chain => chain.GroupsAt(0) - chain.GroupsBefore).ToList();
        var noise = DriftErrors * changes.StandardDeviation() / Math.Sqrt(changes.Count);
        var tolerance = Math.Max(LeastDrift, DriftSharePerPrecision * precision * pooled.Chains.Average(chain => chain.GroupsAt(0)));
        return Math.Abs(changes.Average()) > (beyondDoubt ? noise + tolerance : Math.Max(noise, tolerance));
    }
}
