using Sbm.Engine.Explanation;
using Sbm.Engine.Networks;

namespace Sbm.Api.Results;

/// <summary>A row for each node: its community if that is asked for, its group at each level, a sample's certainty, and perhaps its attributes.</summary>
internal static class NodeTable
{
    /// <summary>The divisions of a table or an export, with their names there.</summary>
    public static IEnumerable<(string Name, Division Division)> Divisions(FittedNetwork fitted, Division? communities)
    {
        var levels = fitted.Levels.Select(level => ($"level{level.Level}", level));
        return communities is null ? levels : levels.Prepend(("community", communities));
    }

    /// <summary>Those of them in which some group has a name.</summary>
    public static IEnumerable<(string Name, Division Division)> Named(FittedNetwork fitted, Division? communities) =>
        Divisions(fitted, communities).Where(column => column.Division.Names.Count > 0);

    /// <summary>The network with the names of its nodes' groups as further attributes, for an export.</summary>
    public static Network WithNames(FittedNetwork fitted, Division? communities)
    {
        var attributes = fitted.Network.Attributes.ToList();
        foreach (var (name, division) in Named(fitted, communities))
        {
            var free = Unused($"{name}Name", taken => attributes.Exists(attribute => attribute.Name == taken));
            attributes.Add(new AttributeColumn(free, Array.ConvertAll(division.Membership, division.Names.GetValueOrDefault)));
        }

        return attributes.Count == fitted.Network.Attributes.Count ? fitted.Network : fitted.Network.WithAttributes(attributes);
    }

    public static Table Of(FittedNetwork fitted, bool withAttributes, Division? communities = null)
    {
        var network = fitted.Network;
        OrderedDictionary<string, Func<int,
            object?>> columns = new(StringComparer.OrdinalIgnoreCase) { ["node"] = node => network.NodeNames[node] };
        foreach (var (name, division) in Divisions(fitted, communities))
        {
            columns[name] = node => division.Membership[node];
        }

        if (fitted.IsSample)
        {
            columns["certainty"] = node => fitted.Levels[0].CertaintyOf(node);
        }

        if (fitted.IsSample && communities is not null)
        {
            columns["communityCertainty"] = node => communities.CertaintyOf(node);
        }

        if (withAttributes && network.Types is { } types)
        {
            columns["type"] = node => types.NameOf(node);
        }

        foreach (var attribute in withAttributes ? network.Attributes : [])
        {
            columns[Unused(attribute.Name, columns.ContainsKey)] = node => attribute.Values[node];
        }

        foreach (var (name, division) in Named(fitted, communities))
        {
            columns[Unused($"{name}Name", columns.ContainsKey)] = node => division.Names.GetValueOrDefault(division.Membership[node]);
        }

        var rows = Enumerable.Range(0, network.NodeCount).Select(node => columns.Values.Select(cell => cell(node)).ToArray());
        return new([.. columns.Keys], rows);
    }

    /// <summary>A name may be taken, as when an attribute came from an earlier fit.</summary>
    private static string Unused(string name, Func<string, bool> isTaken) =>
        Enumerable.Range(1, int.MaxValue).Select(copy => copy == 1 ? name : $"{name} ({copy})").First(candidate => !isTaken(candidate));
}
