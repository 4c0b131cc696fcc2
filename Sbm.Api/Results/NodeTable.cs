using Sbm.Engine.Explanation;

namespace Sbm.Api.Results;

/// <summary>A row for each node: its group at each level, a sample's certainty, and its attributes if they are asked for.</summary>
internal static class NodeTable
{
    public static Table Of(FittedNetwork fitted, bool withAttributes)
    {
        var network = fitted.Network;
        OrderedDictionary<string, Func<int,
            object?>> columns = new(StringComparer.OrdinalIgnoreCase) { ["node"] = node => network.NodeNames[node] };
        foreach (var level in fitted.Levels)
        {
            columns[$"level{level.Level}"] = node => level.Membership[node];
        }

        if (fitted.IsSample)
        {
            columns["certainty"] = node => fitted.Levels[0].CertaintyOf(node);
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
