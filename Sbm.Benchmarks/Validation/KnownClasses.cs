using Sbm.Benchmarks.Peers;
using Sbm.Benchmarks.Reporting;
using Sbm.Engine;
using Sbm.Engine.Explanation;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Benchmarks.Validation;

/// <summary>How well our communities, and Leiden's, agree with what is known of the nodes.</summary>
internal static class KnownClasses
{
    private const string Attribute = "class";

    private static readonly int[] Seeds = [1, 2, 3];

    public static string Measure(ValidationSettings settings)
    {
        var table = new MarkdownTable("Network", "Classes", "Level 1", "Communities", "`structure=communities`", "Leiden");
        List<Match[]> real = [];
        foreach (var (name, network, classes) in Real(settings.Folder).Where(known => known.Network.EdgeCount <= settings.MostEdges))
        {
            real.Add(Compare(network, classes));
            table.Add([name, $"{classes.Max() + 1}", .. real[^1].Select(match => match.ToString())]);
        }

        var means = Enumerable.Range(0, real[0].Length).Select(method => Match.Mean(real.Select(row => row[method])));
        table.Add(["**Mean**", "", .. means.Select(mean => $"**{mean.Information:F2}, {mean.Rand:F2}**")]);
        var (planted, groups) = new PlantedModel(40_000, 200) { MeanDegree = 16, Inside = 0.7, HeavyTailed = false }.Draw(ValidationSettings.Seed);
        table.Add(["Small planted groups", "200", .. Compare(planted, groups).Select(match => match.ToString())]);

        string Record(int method) =>
            $"better than Leiden's on {real.Count(row => row[method].Rand > row[^1].Rand + 0.02)} "
            + $"and worse on {real.Count(row => row[method].Rand < row[^1].Rand - 0.02)}";
        return $"{table}\n\nOf the {real.Count} real networks, by more than 0.02 in the Rand index, the communities of a default fit are {Record(1)}. "
            + $"Those of `structure=communities` are {Record(2)}.";
    }

    /// <summary>Each node's class is numbered from 0, or is negative if it has none.</summary>
    private static IEnumerable<(string Name, Network Network, int[] Classes)> Real(string? folder) =>
    [
        .. ((string[])["polbooks"]).Select(name => (name, GraphToolCollection.Load(name), GraphToolCollection.NodeClasses(name))),
        .. from file in folder is null ? [] : NetworkFolder.Load(folder)
           from column in file.Network.Attributes
           where column.Name == Attribute
           select (file.Name, file.Network, new AttributeValues(column).Codes),
    ];

    private static Match[] Compare(Network network, int[] classes)
    {
        var fits = Array.ConvertAll(Seeds, seed => BlockModel.Fit(network, new FitOptions { Seed = seed }));
        var direct = Seeds.Select(seed => BlockModel.Fit(network, new FitOptions { Seed = seed, Structure = GroupStructure.Communities }));
        IEnumerable<int[]>[] methods =
        [
            fits.Select(fit => fit.Hierarchy.Membership(0)),
            fits.Select(fit => BlockModel.FindCommunities(network, fit).CommunityOf),
            direct.Select(fit => BlockModel.FindCommunities(network, fit).CommunityOf),
            PeerClustering.Leiden(network, Seeds).Memberships,
        ];
        return Array.ConvertAll(methods, runs => Match.Mean(runs.Select(membership => Match.Of(membership, classes))));
    }

    private sealed record Match(double Information, double Rand, double Count)
    {
        /// <summary>The nodes in no community count as one more, and those without a class are left out.</summary>
        public static Match Of(int[] membership, int[] classes)
        {
            var known = membership.Zip(classes).Where(node => node.Second >= 0).ToArray();
            return new(
                new CrossTable(known).AdjustedMutualInformation(),
                Recovery.AdjustedRandIndex(Array.ConvertAll(known, node => node.First), Array.ConvertAll(known, node => node.Second)),
                membership.Max() + 1);
        }

        public static Match Mean(IEnumerable<Match> matches)
        {
            var all = matches.ToList();
            return new(all.Average(match => match.Information), all.Average(match => match.Rand), all.Average(match => match.Count));
        }

        public override string ToString() => $"{Information:F2}, {Rand:F2} ({Count:F0})";
    }
}
