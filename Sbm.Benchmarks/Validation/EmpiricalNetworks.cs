using Sbm.Benchmarks.Peers;
using Sbm.Engine;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;
using Sbm.Engine.Posterior.Comparing;
using Sbm.Engine.Search;

namespace Sbm.Benchmarks.Validation;

/// <summary>One network of the paper's table, sampled under each model.</summary>
internal sealed record NetworkStudy(PaperNetwork Paper, int Nodes, int Edges, IReadOnlyList<ModelOutcome> Outcomes, ComparisonResult Comparison)
{
    public ModelOutcome Winner => Outcomes.First(outcome => outcome.Model == Comparison.BestByDescriptionLength);
}

/// <summary>Samples every network of the paper's table that is at hand. The same runs give the numbers of groups and the odds.</summary>
internal static class EmpiricalNetworks
{
    /// <summary>Larger networks get less, so that the whole takes minutes.</summary>
    private static readonly Plan[] Plans =
    [
        new(MostEdges: 1000, Restarts: 4, new() { Precision = 0.02 }),
        new(MostEdges: 7000, Restarts: 4, new() { Precision = 0.1 }),
        new(MostEdges: 50_000, Restarts: 4, new() { Precision = 0.2 }),
        new(MostEdges: int.MaxValue, Restarts: 2, new() { Chains = 2, BurnIn = 40, Samples = 40, Thin = 1 }),
    ];

    public static string Measure(ValidationSettings settings)
    {
        var further = settings.Folder is null ? [] : NetworkFolder.Load(settings.Folder).Select(file => file.Network).ToList();
        NetworkStudy[] studies =
        [
            .. from paper in PaperNetwork.Table
               let network = paper.InCollection is var (name, largest) ? GraphToolCollection.Load(name, largest) : further.Find(paper.Describes)
               where network?.EdgeCount <= settings.MostEdges
               select Study(paper, network),
        ];

        var (first, last) = (Plans[0], Plans[^2]);
        return $"These are {studies.Length} of the table's {PaperNetwork.Table.Count} networks. Each is sampled to a precision from {first.Sampling.Precision} "
            + $"(up to {first.MostEdges:N0} edges) to {last.Sampling.Precision} (up to {last.MostEdges:N0}); larger ones get only short chains.\n\n"
            + $"{GroupCountReport.Write(studies)}\n\n{OddsReport.Write(studies)}";
    }

    private static NetworkStudy Study(PaperNetwork paper, Network network)
    {
        Console.Error.WriteLine($"{DateTime.Now:T} {paper.Name}");
        var plan = Plans.First(plan => network.EdgeCount <= plan.MostEdges);
        var fit = new FitOptions { Restarts = plan.Restarts, Seed = ValidationSettings.Seed };
        var options = new CompareOptions { Sampling = plan.Sampling with { Fit = fit } };
        ModelOutcome[] outcomes =
        [
            .. from model in options.Models
               let sample = BlockModel.Sample(network, options.SampleOptionsFor(model))
               select new ModelOutcome(model, sample.Best, sample.Posterior),
        ];
        return new NetworkStudy(paper, network.NodeCount, network.EdgeCount, outcomes, Comparison.Of(outcomes, network.Directed));
    }

    private sealed record Plan(int MostEdges, int Restarts, SampleOptions Sampling);
}
