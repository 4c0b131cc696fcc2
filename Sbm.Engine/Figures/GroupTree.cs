using System.Xml.Linq;
using Sbm.Engine.Explanation;
using Sbm.Engine.Figures.Drawing;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;

namespace Sbm.Engine.Figures;

/// <summary>
/// A division as the figures show it: a level within its hierarchy, and any other alone under one top group. At every level the groups are in
/// tree order, with the children of one parent side by side and the largest first. The groups of one level are coloured. Levels count from 0 here.
/// </summary>
internal sealed class GroupTree
{
    private const int MostColouredByDefault = 30;
    private const int MostGroupsInLegend = 30;
    private const int MostTypesNamed = 6;

    private readonly int[][] sizes;
    private readonly int[][] orders;
    private readonly int[][] ranks;
    private readonly string?[] typeNames;

    /// <summary>The number under which the nodes in no group are drawn together, if there are any.</summary>
    private readonly int? leftover;

    /// <summary>Without a division, it colours the lowest level that has few enough groups to tell apart.</summary>
    /// <exception cref="InvalidInputException">The options name a group that the division lacks.</exception>
    public GroupTree(FittedNetwork fitted, Division? chosen, FigureOptions options)
    {
        (Fitted, IsChosen) = (fitted, chosen is not null);
        if (chosen is { Level: 0 })
        {
            leftover = chosen.Membership.Contains(Division.None) ? chosen.Count : null;
            Levels = UnderOneTop(leftover is null ? chosen : WithLeftoverGroup(chosen));
        }
        else
        {
            (Levels, Types) = (fitted.Tree, fitted.Types);
            var crowdedLevels = Levels.Count(level => level.Count > MostColouredByDefault);
            ColouredLevel = chosen?.Level - 1 ?? Math.Min(crowdedLevels, Math.Max(0, InformativeLevels - 1));
        }

        sizes = CountNodes();
        orders = new int[Levels.Count][];
        ranks = [.. Levels.Select(level => new int[level.Count])];
        PutInOrder();
        typeNames = Coloured.TypeNamesOfGroups();
        Options = options with { GroupNames = options.GroupNames ?? (chosen ?? Coloured).Names };
        var groupCount = leftover ?? Coloured.Count;
        foreach (var group in options.GroupNames?.Keys.Where(group => group < 0 || group >= groupCount) ?? [])
        {
            throw new InvalidInputException(
                "invalid-option", $"groupNames names {Noun} {group}, but the {Nouns}{Coloured.OfLabel} are 0 to {groupCount - 1}.");
        }
    }

    public FittedNetwork Fitted { get; }

    public FigureOptions Options { get; }

    /// <summary>From the finest to a single group. Here every node has a group.</summary>
    public IReadOnlyList<Division> Levels { get; }

    public int TopLevel => Levels.Count - 1;

    public int ColouredLevel { get; }

    public Division Coloured => Levels[ColouredLevel];

    /// <summary>"group", or "community".</summary>
    public string Noun => Coloured.Noun;

    public string Nouns => Coloured.Nouns;

    /// <summary>Whether the coloured level was asked for.</summary>
    public bool IsChosen { get; }

    /// <summary>The types of node, if the level below the top has a group for each.</summary>
    public Categories? Types { get; }

    /// <summary>The number of groups that means no structure.</summary>
    public int TypeCount => Types?.Names.Count ?? 1;

    /// <summary>The levels that tell more than the types do.</summary>
    public int InformativeLevels => Levels.Count(level => level.Count > TypeCount);

    /// <summary>The counts in words, such as "34 nodes and 78 edges in 7 groups, nested in 3, then 2."</summary>
    public string Summary
    {
        get
        {
            var network = Fitted.Network;
            var edges = Words.Count(network.EdgeCount, network.Directed ? "directed edge" : "edge");
            var above = Levels.Take(InformativeLevels).Skip(1).Select(level => $"{level.Count:N0}").ToList();
            var nesting = above.Count == 0 ? "" : $", nested in {string.Join(", then ", above)}";
            var groups = Words.Count(GroupCount(0), Noun);
            return $"{Words.Count(network.NodeCount, "node")} and {edges} in {groups}{ByType}{nesting}.{Caveat}";
        }
    }

    /// <summary>A saved figure must carry this itself.</summary>
    public string Caveat => Coloured.IsWeak ? " The division is weak: the network does not support it." : "";

    private string ByType => this switch
    {
        { Types: null } => "",
        { InformativeLevels: 0 } => ", one for each type of node: no structure",
        { TypeCount: > MostTypesNamed } => $" of {TypeCount} types",
        _ => $" ({Words.ByType(Types.Names.Select(name => Shorten(name, 14)).Zip(Levels[0].GroupsByType()))})",
    };

    /// <summary>The groups of a level, without the one that only gathers the nodes in none.</summary>
    public int GroupCount(int level) => level == 0 ? leftover ?? Levels[0].Count : Levels[level].Count;

    /// <summary>A node's group at the lowest level.</summary>
    public int LowestGroupOf(int node) => Levels[0].Membership[node];

    public IReadOnlyList<int> Order(int level) => orders[level];

    /// <summary>The group's place in <see cref="Order"/>.</summary>
    public int Rank(int level, int group) => ranks[level][group];

    /// <summary>The number of nodes under a group.</summary>
    public int Size(int level, int group) => sizes[level][group];

    public int Parent(int level, int group) => Levels[level].Parents![group];

    public int Ancestor(int level, int group, int ancestorLevel) =>
        level == ancestorLevel ? group : Ancestor(level + 1, Parent(level, group), ancestorLevel);

    /// <summary>The colour of a group of <see cref="ColouredLevel"/>. Colours repeat, but neighbours differ, also where the circle closes.</summary>
    public string Colour(int group)
    {
        if (group == leftover)
        {
            return Palette.Grey;
        }

        var rank = Rank(ColouredLevel, group);
        var meetsTheFirst = rank > 0 && rank == orders[ColouredLevel].Length - 1 && rank % Palette.CategoryCount == 0;
        return Palette.Category(meetsTheFirst ? 2 : rank);
    }

    /// <summary>What stands for a group of <see cref="ColouredLevel"/> where there is no room for a name.</summary>
    public string NumberOf(int group) => group == leftover ? "–" : $"{group}";

    /// <summary>The name that the user gave a group of <see cref="ColouredLevel"/>, if any.</summary>
    public string? NameOf(int group) =>
        Options.GroupNames?.GetValueOrDefault(group) is { Length: > 0 } name ? Shorten(name, 13, 260) : null;

    /// <summary>The name of the type of a group of <see cref="ColouredLevel"/>, if types are kept apart.</summary>
    public string? TypeOf(int group) => typeNames[group] is { } name ? Shorten(Words.Type(name), 13) : null;

    /// <summary>Cuts a name to its room, or with whole names to most of the sheet.</summary>
    public string Shorten(string name, double size, double room = 120) =>
        Labels.Shorten(name, size, Options.WholeNames ? 0.7 * Sheet.Width : room);

    /// <summary>Lists the groups with their colours. Of many groups, it lists those that have names.</summary>
    public void AddLegend(Sheet sheet, Func<int, string> colourOf)
    {
        var groups = Order(ColouredLevel);
        var listed = groups.Where(group => groups.Count <= MostGroupsInLegend || NameOf(group) is not null).ToList();
        if (listed.Count > 0)
        {
            sheet.Legend([.. listed.Select(group => (Sheet.Swatch(colourOf(group)), Label(group)))]);
        }

        string Label(int group)
        {
            var title = NameOf(group) is { } name ? $"{name} ({group})" : TitleOf(group);
            return $"{title}: {Words.Count(Size(ColouredLevel, group), "node")}{(TypeOf(group) is { } type ? $", {type}" : "")}";
        }
    }

    /// <summary>Wraps the marks of all groups, and tells a page their level, which is 0 for communities.</summary>
    public XElement Marks(params object?[] marks) => Svg.Group(marks).With("data-level", Coloured.IsOfCommunities ? 0 : ColouredLevel + 1);

    /// <summary>Wraps the shapes of a group of <see cref="ColouredLevel"/>, with a tooltip and the attributes by which a page knows it.</summary>
    public XElement Mark(int group, params object?[] shapes) => Svg.Group(shapes)
        .With("data-group", group).With("data-colour", Colour(group))
        .Tooltip((NameOf(group) is { } name ? $"{name}. " : "")
            + $"{TitleOf(group)}{Coloured.OfLabel}: {Words.Count(Size(ColouredLevel, group), "node")}");

    private static Division[] UnderOneTop(Division division) => division.Count == 1
        ? [division]
        : [division with { Parents = new int[division.Count] }, new("the whole network", 1, () => new int[division.Membership.Length])];

    private static Division WithLeftoverGroup(Division division)
    {
        var (groups, leftover, certainty) = (division.Membership, division.Count, division.Certainty);
        IReadOnlyList<GroupProbability> MarginalOf(int node) => groups[node] == Division.None ? [new(leftover, 1)] : certainty.MarginalOf(node);
        return new(division.Label, leftover + 1, () => Array.ConvertAll(groups, group => group == Division.None ? leftover : group))
        {
            IsOfCommunities = division.IsOfCommunities,
            IsWeak = division.IsWeak,
            Types = division.Types,
            Certainty = certainty is null ? null : new(MarginalOf),
        };
    }

    private string TitleOf(int group) => group == leftover ? $"In no {Noun}" : $"{Words.Capitalised(Noun)} {group}";

    private int[][] CountNodes()
    {
        int[][] counts = [.. Levels.Select(level => new int[level.Count])];
        Array.ForEach(Levels[0].Membership, group => counts[0][group]++);
        for (var level = 0; level < TopLevel; level++)
        {
            foreach (var (group, size) in counts[level].Index())
            {
                counts[level + 1][Parent(level, group)] += size;
            }
        }

        return counts;
    }

    private void PutInOrder()
    {
        orders[TopLevel] = [0];
        for (var level = TopLevel - 1; level >= 0; level--)
        {
            orders[level] = [.. Enumerable.Range(0, sizes[level].Length).OrderBy(group => (Rank(level + 1, Parent(level, group)), -Size(level, group)))];
            foreach (var (rank, group) in orders[level].Index())
            {
                ranks[level][group] = rank;
            }
        }
    }
}
