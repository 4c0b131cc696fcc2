using Sbm.Engine.Explanation;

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
            // The name may be taken, as when the attribute came from an earlier fit.
            var names = Enumerable.Range(1, int.MaxValue)
                .Select(copy => copy == 1 ? attribute.Name : $"{attribute.Name} ({copy})");
            columns[names.First(name => !columns.ContainsKey(name))] = node => attribute.Values[node];
        }

        var rows = Enumerable.Range(0, network.NodeCount).Select(node => columns.Values.Select(cell => cell(node)).ToArray());
        return new([.. columns.Keys], rows);
    }
}
