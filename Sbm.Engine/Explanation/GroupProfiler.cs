using Sbm.Engine.Networks;

namespace Sbm.Engine.Explanation;

/// <summary>Measures each group of a division.</summary>
internal sealed class GroupProfiler
{
    private const int MostPartners = 3;
    private const int MostDoubtfulNamed = 5;

    /// <summary>A member is doubtful below this share of the draws. A higher one names more nodes that are hardly in doubt.</summary>
    private const double Sure = 0.75;

    private readonly FittedNetwork fitted;
    private readonly Division division;
    private readonly GroupLinks links;
    private readonly ChanceLinks chance;
    private readonly ILookup<int, int> members;
    private readonly ILookup<int, LinkedPair> outside;
    private readonly ILookup<int, LinkedPair> inside;
    private readonly string?[] typeNames;
    private readonly double[] usualDegrees;
    private readonly int[] pieceOf;

    private GroupProfiler(FittedNetwork fitted, Division division)
    {
        (this.fitted, this.division) = (fitted, division);
        var types = division.TypesOfGroups() ?? new int[division.Count];
        links = new GroupLinks(fitted.Network, division.Membership);
        chance = new ChanceLinks(links, types, fitted.Network.Directed);
        members = division.Members(fitted.Degrees);
        pieceOf = fitted.Network.Components(within: division.Membership);
        typeNames = division.TypeNamesOfGroups();
        inside = links.Pairs.Where(pair => pair.IsWithin).ToLookup(pair => pair.Source);
        outside = links.Pairs.Where(pair => !pair.IsWithin)
            .SelectMany(pair => (int[])[pair.Source, pair.Target], (pair, group) => (Pair: pair, Group: group))
            .ToLookup(end => end.Group, end => end.Pair);
        var byType = Enumerable.Range(0, types.Length).GroupBy(group => types[group]).ToDictionary(
            groups => groups.Key,
            groups => groups.Sum(chance.Ends) / groups.Sum(group => members[group].Count()));
        usualDegrees = Array.ConvertAll(types, type => byType[type]);
    }

    /// <summary>The groups of a division, in the order of their numbers, each with its role and its sentence.</summary>
    public static IEnumerable<GroupProfile> Describe(FittedNetwork fitted, Division division)
    {
        var profiler = new GroupProfiler(fitted, division);
        GroupProfile[] measured = [.. Enumerable.Range(0, division.Count).Select(profiler.Measure)];
        var groupsOfType = measured.ToLookup(group => group.Type);
        foreach (var group in measured)
        {
            var isAlone = groupsOfType[group.Type].Count() == 1;
            var role = isAlone ? GroupRole.Whole : GroupRoles.Of(group, measured, () => profiler.HeavierInside(group.Group));
            var profile = group with { Role = role };
            yield return profile with { Sentence = GroupSentence.Of(profile, division.Noun) };
        }
    }

    private GroupProfile Measure(int group)
    {
        var (size, ends) = (members[group].Count(), chance.Ends(group));
        var doubtful = DoubtfulMembers(group);
        int[] pieces = [.. members[group].CountBy(node => pieceOf[node]).Select(piece => piece.Value)];
        return new GroupProfile
        {
            Group = group,
            Name = division.Names.GetValueOrDefault(group),
            Type = typeNames[group],
            Size = size,
            Pieces = pieces.Length,
            LargestPiece = pieces.DefaultIfEmpty().Max(),
            IsolatedCount = members[group].Count(node => fitted.Degrees[node] == 0),
            MeanDegree = ends / size,
            UsualDegree = usualDegrees[group],
            InsideShare = ends == 0 ? 0 : 2.0 * inside[group].Sum(pair => pair.Count) / ends,
            ChanceInsideShare = chance.Share(group, group),
            Partners = [.. PartnersOf(group).Take(MostPartners)],
            OutwardShare = OutwardShare(group),
            InsideMedianWeight = MedianWeight(inside[group]),
            OutsideMedianWeight = MedianWeight(outside[group]),
            InsideLayer = CommonestLayer(inside[group]),
            OutsideLayer = CommonestLayer(outside[group]),
            Stability = division.Certainty?.Stability?[group],
            DoubtfulCount = doubtful?.Count,
            Doubtful = doubtful?.Take(MostDoubtfulNamed).ToList(),
        };
    }

    private IEnumerable<Partner> PartnersOf(int group) => outside[group]
        .GroupBy(pair => pair.Other(group))
        .Select(pairs =>
            new Partner(pairs.Key, pairs.Sum(pair => pair.Count) / chance.Ends(group), chance.Share(group, pairs.Key)))
        .OrderByDescending(partner => partner.Share);

    private double? OutwardShare(int group) => fitted.Network.Directed && outside[group].Any()
        ? (double)outside[group].Where(pair => pair.Source == group).Sum(
            pair => pair.Count) / outside[group].Sum(pair => pair.Count)
        : null;

    private double? MedianWeight(IEnumerable<LinkedPair> pairs) =>
        fitted.Model.UseWeights && pairs.Any() ? GroupLinks.Median([.. pairs.SelectMany(links.Weights)]) : null;

    /// <summary>The share of a group's edges with others that are lighter than its typical edge within; 0 where that means nothing.</summary>
    private double HeavierInside(int group)
    {
        if (!fitted.Model.UseWeights || !inside[group].Any() || !outside[group].Any())
        {
            return 0;
        }

        var weighed = fitted.Model.Weighed(fitted.Network);
        double[] WeightsOf(IEnumerable<LinkedPair> pairs) => [.. pairs.SelectMany(links.Edges).Select(edge => weighed.Weights[edge])];
        var typical = GroupLinks.Median(WeightsOf(inside[group]));
        return WeightsOf(outside[group]).Average(weight => weight < typical ? 1.0 : 0);
    }

    private LayerShare? CommonestLayer(IEnumerable<LinkedPair> pairs)
    {
        if (!fitted.Model.UseLayers || !pairs.Any())
        {
            return null;
        }

        var layers = fitted.Network.Layers!;
        var (layer, count) = pairs.SelectMany(links.Edges).CountBy(edge => layers.Codes[edge]).MaxBy(entry => entry.Value);
        return new LayerShare(layers.Names[layer], (double)count / pairs.Sum(pair => pair.Count));
    }

    private List<DoubtfulMember>? DoubtfulMembers(int group) => division.Certainty is null ? null :
    [
        .. members[group]
            .Select(node => new DoubtfulMember(fitted.Network.NodeNames[node], division.CertaintyOf(node)!.Value))
            .Where(member => member.Certainty < Sure)
            .OrderBy(member => member.Certainty),
    ];
}
