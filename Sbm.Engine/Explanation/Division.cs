using System.Collections.ObjectModel;
using Sbm.Engine.Collections;
using Sbm.Engine.Communities;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Explanation;

/// <summary>One way to divide the nodes into groups, such as a level of a fit. Tables, sentences and figures are made from it.</summary>
internal sealed record Division
{
    /// <summary>The membership of a node that is in no group.</summary>
    public const int None = CommunityResult.None;

    private readonly Lazy<int[]> membership;

    /// <summary>The membership is made when it is first needed, since a figure takes every level and reads few.</summary>
    public Division(string label, int count, Func<int[]> membership) => (Label, Count, this.membership) = (label, count, new(membership));

    /// <summary>Its name in a sentence, such as "level 2".</summary>
    public string Label { get; }

    /// <summary>The number of groups. They are numbered from 0, and none is empty.</summary>
    public int Count { get; }

    /// <summary>The group of each node, or <see cref="None"/>.</summary>
    public int[] Membership => membership.Value;

    /// <summary>Its number in the fit's hierarchy, where 1 groups the nodes, or 0 if it is no level of that.</summary>
    public int Level { get; init; }

    /// <summary>Whether its groups are the communities of a fit, and are to be called so.</summary>
    public bool IsOfCommunities { get; init; }

    /// <summary>Whether there are several groups that describe the network no better than one.</summary>
    public bool IsWeak { get; init; }

    public string Noun => IsOfCommunities ? "community" : "group";

    public string Nouns => Words.Plural(Noun);

    /// <summary>What follows the noun to say which division is meant, such as " of level 2".</summary>
    public string OfLabel => IsOfCommunities ? "" : $" of {Label}";

    /// <summary>Each group's group at the level above, if there is one.</summary>
    public IReadOnlyList<int>? Parents { get; init; }

    /// <summary>The type of each node, if the model has types. A group may mix them.</summary>
    public Categories? Types { get; init; }

    /// <summary>The names that the user gave to some of its groups.</summary>
    public IReadOnlyDictionary<int, string> Names { get; init; } = ReadOnlyDictionary<int, string>.Empty;

    /// <summary>How sure a sample is of these groups.</summary>
    public Certainty? Certainty { get; init; }

    /// <summary>The nodes that are in a group.</summary>
    public IEnumerable<int> Grouped => Enumerable.Range(0, Membership.Length).Where(node => Membership[node] != None);

    /// <summary>The nodes of each group, those with the highest degrees first.</summary>
    public ILookup<int, int> Members(int[] degrees) =>
        Grouped.OrderByDescending(node => degrees[node]).ToLookup(node => Membership[node]);

    /// <summary>The type of each group, or null unless there are types and no group mixes them.</summary>
    public int[]? TypesOfGroups()
    {
        if (Types is null)
        {
            return null;
        }

        int[] ofNodes = [.. Grouped.Select(node => Types.Codes[node])];
        int[] groups = [.. Grouped.Select(node => Membership[node])];
        var ofGroups = Grouping.SharedValues(ofNodes, groups, Count);
        return groups.Select(group => ofGroups[group]).SequenceEqual(ofNodes) ? ofGroups : null;
    }

    /// <summary>The name of each group's type, or nulls where <see cref="TypesOfGroups"/> tells nothing.</summary>
    public string?[] TypeNamesOfGroups() => TypesOfGroups() is { } types ? Array.ConvertAll(types, type => Types!.Names[type]) : new string?[Count];

    /// <summary>The number of groups of each type, where no group mixes them.</summary>
    public int[] GroupsByType()
    {
        var counts = new int[Types!.Names.Count];
        Array.ForEach(TypesOfGroups()!, type => counts[type]++);
        return counts;
    }

    /// <summary>The share of a sample's draws in which a node was in its own group. Null without draws, and for a node in none.</summary>
    public double? CertaintyOf(int node) => Membership[node] == None
        ? null
        : Certainty?.MarginalOf(node).FirstOrDefault(share => share.Group == Membership[node]).Probability;
}
