using System.Globalization;
using System.Text.RegularExpressions;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Writing;

/// <summary>A value of each node or each edge, as GraphML and GEXF declare it.</summary>
/// <param name="Name">Its name, which no other field of the nodes, or of the edges, has.</param>
/// <param name="Type">GraphML's name for its type.</param>
/// <param name="ValueOf">Null where a node has none.</param>
internal sealed record ExportedField(string Name, string Type, Func<int, string?> ValueOf)
{
    /// <summary>Our own fields go by their names. The user's may have any text as a name, so they are numbered.</summary>
    public string Id { get; init; } = Name;
}

internal static partial class ExportedFields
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
        foreach (var (index, attribute) in network.Attributes.Index())
        {
            var name = attribute.Name;
            for (var copy = 2; !taken.Add(name); copy++)
            {
                name = $"{attribute.Name} ({copy})";
            }

            fields.Add(new(name, TypeOf(attribute), node => attribute.Values[node]) { Id = $"a{index}" });
        }

        return fields;
    }

    public static string? WeightText(this Network network, int edge) => !network.HasWeights ? null
        : network.Weights[edge] == 0 ? WeightRules.TrueZero
        : network.Weights[edge].ToString(CultureInfo.InvariantCulture);

    /// <summary>Whole numbers too long for 64 bits are ids, which a double would round.</summary>
    private static string TypeOf(AttributeColumn attribute)
    {
        var values = attribute.Values.OfType<string>();
        if (!attribute.IsNumeric || AreCodes(values))
        {
            return values.All(value => value is "true" or "false" or "True" or "False") ? "boolean" : "string";
        }

        return values.Any(value => value.AsSpan().ContainsAny(".eE")) ? "double"
            : values.All(value => long.TryParse(value, CultureInfo.InvariantCulture, out _)) ? "long"
            : "string";
    }

    /// <summary>Wells such as 12E3, and sections such as 1.10 beside 1.2, would be lost as numbers.</summary>
    private static bool AreCodes(IEnumerable<string> values) => values.Any(Well().IsMatch)
        || (values.All(Section().IsMatch) && values.Any(value => value is [.., '.', _, '0']) && values.Any(value => value is [.., '.', _]));

    [GeneratedRegex(@"\A\d+[eE]\d")]
    private static partial Regex Well();

    [GeneratedRegex(@"\A\d+(\.\d\d?)?\z")]
    private static partial Regex Section();
}
