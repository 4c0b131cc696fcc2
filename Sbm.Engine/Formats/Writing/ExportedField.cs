using System.Globalization;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Writing;

/// <summary>A value of each node or each edge, as GraphML and GEXF declare it.</summary>
/// <param name="Name">Its name, which no other field of the nodes, or of the edges, has.</param>
/// <param name="Type">GraphML's name for its type.</param>
/// <param name="ValueOf">Null where a node has none.</param>
internal sealed record ExportedField(string Name, string Type, Func<int, string?> ValueOf);

internal static class ExportedFields
{
    /// <summary>
    /// The groups, the types and the attributes. An attribute whose name is taken, as by an earlier fit, gets a suffix.
    /// </summary>
    public static List<ExportedField> OfNodes(Network network, (string Name, int[] Groups)[] levels)
    {
        List<ExportedField> fields = [.. levels.Select(level =>
            new ExportedField(level.Name, "int", node => $"{level.Groups[node]}"))];
        if (network.Types is { } types)
        {
            fields.Add(new(TypeDetector.Attribute, "string", types.NameOf));
        }

        HashSet<string> taken = new(["id", "name", "label", .. fields.Select(field => field.Name)],
            StringComparer.OrdinalIgnoreCase);
        foreach (var attribute in network.Attributes)
        {
            var name = attribute.Name;
            for (var copy = 2; !taken.Add(name); copy++)
            {
                name = $"{attribute.Name} ({copy})";
            }

            fields.Add(new(name, TypeOf(attribute), node => attribute.Values[node]));
        }

        return fields;
    }

    public static string? WeightText(this Network network, int edge) =>
        network.HasWeights ? network.Weights[edge].ToString(CultureInfo.InvariantCulture) : null;

    /// <summary>Whole numbers too long for 64 bits are ids, which a double would round.</summary>
    private static string TypeOf(AttributeColumn attribute)
    {
        var values = attribute.Values.OfType<string>();
        if (!attribute.IsNumeric || values.Any(value => value.AsSpan().ContainsAny(".eE")))
        {
            return attribute.IsNumeric ? "double" : "string";
        }

        return values.All(value => long.TryParse(value, CultureInfo.InvariantCulture, out _)) ? "long" : "string";
    }
}
