using Sbm.Benchmarks.Reporting;
using Sbm.Engine;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;

namespace Sbm.Benchmarks.Validation;

/// <summary>The estimates of the evidence against its sum over all hierarchies, on networks small enough to list them.</summary>
internal static class EvidenceError
{
    private const int Samples = 5000;
    private const int Thin = 10;

    /// <summary>What the noise of a run of this length can explain, in nats.</summary>
    private const double Noise = 0.1;

    private static readonly Network[] Networks =
    [
        Network.FromEdges(6, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5)], directed: false),
        Network.FromEdges(6, [.. Repeat(3, [(0, 1), (1, 2), (2, 0), (3, 4), (4, 5), (5, 3)]), (2, 3)], directed: false),
        Network.FromEdges(6, Repeat(2, [(0, 2), (1, 2), (1, 3), (2, 4), (3, 4), (3, 5), (4, 0), (5, 0), (5, 1)]), directed: true),
    ];

    public static string Measure()
    {
        var cases = from network in Networks from model in new CompareOptions().Models from nested in (bool[])[false, true] select (network, model, nested);
        List<(double Lower, double Bethe, double Upper)> errors = [];
        foreach (var (network, model, nested) in cases)
        {
            var exact = ExactEvidence.Ln(network, model, nested);
            var options = new SampleOptions { Fit = new() { Model = model, Nested = nested, Seed = ValidationSettings.Seed }, Samples = Samples, Thin = Thin, BurnIn = 1000 };
            var evidence = BlockModel.Sample(network, options).Posterior.Evidence!;
            errors.Add((evidence.MeanLnJoint - exact, evidence.LnEvidenceBethe - exact, evidence.LnEvidenceMeanField - exact));
        }

        var table = new MarkdownTable("Estimate less the exact value, in nats", "Least", "Greatest", "Mean size");
        void Add(string name, double[] own) => table.Add(name, Signed(own.Min()), Signed(own.Max()), $"{own.Average(Math.Abs):F2}");
        Add("⟨ln P⟩", [.. errors.Select(error => error.Lower)]);
        Add("Bethe", [.. errors.Select(error => error.Bethe)]);
        Add("Mean field", [.. errors.Select(error => error.Upper)]);
        return $"{table}\n\nEach case has {SampleOptions.DefaultChains} chains of {Samples:N0} draws, and is summed to {ExactEvidence.MostLevels} levels. "
            + $"The exact value lies between the bounds, give or take {Noise}, "
            + $"in {errors.Count(error => error.Lower < Noise && error.Upper > -Noise)} of the {errors.Count} cases.";
    }

    private static string Signed(double error) => $"{error:+0.00;−0.00;0.00}";

    private static IEnumerable<(int, int)> Repeat(int times, (int, int)[] edges) => Enumerable.Repeat(edges, times).SelectMany(copy => copy);
}
