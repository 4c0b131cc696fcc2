using Sbm.Benchmarks.Reporting;
using Sbm.Engine;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Search;

namespace Sbm.Benchmarks.Validation;

/// <summary>The groups found in networks that have more planted groups than can be resolved.</summary>
internal static class ResolutionLimit
{
    private const int GroupSize = 4;
    private const int MeanDegree = 5;

    /// <summary>Exponents closer than this count as agreeing. The two laws lie about 0.4 apart.</summary>
    private const double Tolerance = 0.1;

    private static readonly int[] Sizes = [1000, 2400, 6000, 16_000, 40_000, 100_000];

    public static string Measure(ValidationSettings settings)
    {
        int[] sizes = [.. Sizes.Where((nodes, index) => index < 2 || nodes * MeanDegree / 2 <= settings.MostEdges)];
        var found = sizes.AsParallel().AsOrdered().Select(nodes => (Nodes: (double)nodes, Flat: GroupsFound(nodes, nested: false), Nested: GroupsFound(nodes, nested: true))).ToList();
        var table = new MarkdownTable("N", "Planted", "Flat", "Flat / √N", "Nested", "Nested / (N / ln N)");
        foreach (var (nodes, flat, nested) in found)
        {
            table.Add($"{nodes:N0}", $"{nodes / GroupSize:N0}", $"{flat:N0}", $"{flat / Math.Sqrt(nodes):F2}", $"{nested:N0}", $"{nested * Math.Log(nodes) / nodes:F2}");
        }

        Series Curve(string name, Func<double, double> law, Mark mark) => new(name, [.. found.Select(row => (row.Nodes, law(row.Nodes)))], mark);
        var flatFound = new Series("flat", [.. found.Select(row => (row.Nodes, row.Flat))]);
        var nestedFound = new Series("nested", [.. found.Select(row => (row.Nodes, row.Nested))]);
        var (flatLaw, nestedLaw) = (Curve("√N", Math.Sqrt, Mark.DashedLine), Curve("N / ln N", nodes => nodes / Math.Log(nodes), Mark.DashedLine));
        var plot = new Chart(
            "Groups found against the size of the network", new("nodes", Logarithmic: true), new("groups", Logarithmic: true),
            [flatFound, nestedFound, flatLaw, nestedLaw, Curve("planted", nodes => nodes / GroupSize, Mark.Line)]);
        return $"Planted groups of {GroupSize} nodes with mean degree {MeanDegree} and no edges between them, fitted with `dc-uniform` at effort `balanced`.\n\n{table}\n\n"
            + $"- {Finding(flatFound, flatLaw)}\n- {Finding(nestedFound, nestedLaw)}\n\n{Docs.SavePlot("validation-resolution", plot)}";
    }

    private static double GroupsFound(int nodes, bool nested)
    {
        var network = new PlantedModel(nodes * MeanDegree / 2, nodes / GroupSize) { MeanDegree = MeanDegree, Inside = 1, HeavyTailed = false }.Draw(ValidationSettings.Seed).Network;
        return BlockModel.Fit(network, new FitOptions { Model = DegreeModel.Uniform, Nested = nested, Seed = ValidationSettings.Seed }).Hierarchy.GroupCounts[0];
    }

    private static string Finding(Series found, Series law)
    {
        static double Exponent(Series series) => MathNet.Numerics.Fit.Line([.. series.Points.Select(point => Math.Log(point.X))], [.. series.Points.Select(point => Math.Log(point.Y))]).B;
        var (ours, theirs) = (Exponent(found), Exponent(law));
        return $"The {found.Name} count grows as N^{ours:F2}, and {law.Name} as N^{theirs:F2} over the same range: the exponents {(Math.Abs(ours - theirs) <= Tolerance ? "agree to within" : "differ by more than")} {Tolerance}.";
    }
}
