using System.Text;
using MathNet.Numerics.Distributions;
using Sbm.Engine.Formats;
using Sbm.Engine.Networks;
using Sbm.Tests.Prediction;

namespace Sbm.Tests.Checking;

/// <summary>Networks in which something other than groups can make groups, and one true block model that looks like them.</summary>
internal static class Misleading
{
    public static Network DenseGroups(int seed = 1, bool directed = false) =>
        TestNetworks.Random(80, directed, (one, other) => one / 16 == other / 16 ? 0.75 : 0.02, seed);

    public static Network LoopOnEveryNode(int seed = 1) => Network.FromEdges(
        250,
        [.. TestNetworks.EdgesOf(TestNetworks.Random(250, false, (_, _) => 0.016, seed)), .. Enumerable.Range(0, 250).Select(node => (node, node))],
        directed: false);

    /// <summary>Points in a square, joined if they are near.</summary>
    public static Network Cloud(int seed = 1, bool directed = false)
    {
        var random = new Random(seed);
        var points = Enumerable.Range(0, 500).Select(_ => new System.Numerics.Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle())).ToArray();
        return TestNetworks.Random(500, directed, (one, other) => (points[one] - points[other]).Length() < 0.18 ? (directed ? 0.6 : 1) : 0, seed);
    }

    public static Network Teams(int seed = 1)
    {
        var random = new Random(seed);
        var teams = Enumerable.Range(0, 200).Select(_ => random.GetItems<int>([.. Enumerable.Range(0, 400)], random.Next(3, 8))).ToList();
        return Network.FromEdges(400, from team in teams from one in team from other in team select (one, other), false).Simplified();
    }

    /// <summary>Counts that grow with the sizes of both ends, and are so many times as large within each of three regions.</summary>
    public static Network Flows(double boost, double noise, int seed = 1, bool directed = true)
    {
        var random = new Random(seed);
        var sizes = Enumerable.Range(0, 48).Select(_ => LogNormal.Sample(random, 1.2, 0.9)).ToArray();
        return Counts(48, directed, random, (one, other) => one == other || (!directed && one > other)
            ? 0
            : sizes[one] * sizes[other] * (one % 3 == other % 3 ? boost : 1) * LogNormal.Sample(random, 0, noise));
    }

    /// <summary>Sixty texts of different lengths, whose words follow Zipf's law and no topic.</summary>
    public static Network Words(int seed = 1)
    {
        var random = new Random(seed);
        var lengths = Enumerable.Range(0, 60).Select(_ => LogNormal.Sample(random, 3.3, 0.5)).ToArray();
        return Counts(460, false, random, (text, word) => text < 60 && word >= 60 ? lengths[text] / (word - 59) : 0)
            .WithTypes(Enumerable.Range(0, 460).Select(node => node < 60 ? "text" : "word")).LargestComponent();
    }

    public static string AsFile(this Network network)
    {
        using var file = new MemoryStream();
        NetworkWriter.WriteJson(file, network);
        return Encoding.UTF8.GetString(file.ToArray());
    }

    private static Network Counts(int nodes, bool directed, Random random, Func<int, int, double> rate)
    {
        var edges = (
            from source in Enumerable.Range(0, nodes)
            from target in Enumerable.Range(0, nodes)
            let mean = rate(source, target)
            let count = mean > 0 ? Poisson.Sample(random, mean) : 0
            where count > 0
            select (Ends: (source, target), Count: (double)count)).ToList();
        return Network.FromEdges(nodes, edges.Select(edge => edge.Ends), directed).WithWeights(edges.Select(edge => edge.Count));
    }
}
