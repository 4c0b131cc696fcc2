using System.Text.RegularExpressions;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Building;

/// <summary>
/// Takes a file's node attributes, and names the nodes by the one that best holds the names that people know.
/// </summary>
internal sealed partial class NodeLabels(NetworkDraft draft, ReadContext context)
{
    private static readonly string[] UsualNames = ["label", "name", "shared name", "shared_name", "id", "_graphml_vertex_id"];

    private readonly NameList nodes = draft.Nodes;
    private readonly Dictionary<string, Dictionary<int, string>> attributes = new(StringComparer.OrdinalIgnoreCase);

    public bool Wants(string attribute) => context.Options.Label is { } chosen
        ? attribute.Equals(chosen, StringComparison.OrdinalIgnoreCase)
        : UsualNames.Contains(attribute, StringComparer.OrdinalIgnoreCase);

    /// <summary>Keeps the first value of an attribute that is not blank.</summary>
    public void Offer(int node, string attribute, ReadOnlySpan<char> value)
    {
        var label = Cells.Trim(value);
        if (!Wants(attribute))
        {
            draft.Attributes.Offer(node, attribute, label);
        }
        else if (!label.IsEmpty)
        {
            if (!attributes.TryGetValue(attribute, out var labels))
            {
                attributes[attribute] = labels = [];
            }

            labels.TryAdd(node, nodes.Keep(label));
        }
    }

    /// <summary>Renames the nodes that have a label.</summary>
    /// <param name="idsMayBeNames">Whether the format's ids are often the names, and should give way only where a program made them up.</param>
    public void Apply(bool idsMayBeNames)
    {
        var chosen = context.Options.Label;
        draft.HasChosenLabel = draft.HasChosenLabel is true || attributes.Count > 0;
        if (attributes.Count > 0 && (chosen is not null || !idsMayBeNames || nodes.Names.All(MadeUpId().IsMatch)))
        {
            Rename();
        }

        // What did not become the names, nor repeats them, is an attribute like any other.
        foreach (var (attribute, labels) in attributes.Where(pair =>
            pair.Value.Any(label => label.Value != nodes.Names[label.Key])))
        {
            foreach (var (node, label) in labels)
            {
                draft.Attributes.Offer(node, attribute, label);
            }
        }
    }

    private void Rename()
    {
        var (attribute, labels) = attributes.MaxBy(pair => Merit(pair.Key, pair.Value));
        foreach (var (node, label) in labels)
        {
            nodes.Rename(node, label);
        }

        if (nodes.Count - nodes.Names.Distinct().Count() is > 0 and var repeats)
        {
            context.Warn("duplicate-names", $"Nodes are named by {Refusal.Quote(attribute)}, and {repeats:N0} of them repeat another's name. They stay separate nodes. Set label=id to name nodes by their ids.");
        }
    }

    /// <summary>An attribute called "label" often holds a class, and one called "name" a number; names are mostly distinct, and mostly words.</summary>
    private (bool MostlyDistinct, bool HasWords, int Distinct, int Preference) Merit(string attribute, Dictionary<int, string> labels)
    {
        var distinct = labels.Values.Distinct().Count();
        return (2 * distinct > nodes.Count, !labels.Values.All(MadeUpId().IsMatch), distinct, -Array.IndexOf(UsualNames, attribute.ToLowerInvariant()));
    }

    /// <summary>Such as 12, n12, node_12, yEd's n3::n12, or a UUID.</summary>
    [GeneratedRegex(@"\A(-?\d+(\.0)?|([a-z]|node|id)[-_]?\d+(::n\d+)*|[0-9a-f]{8}-[0-9a-f-]{27})\z", RegexOptions.IgnoreCase)]
    private static partial Regex MadeUpId();
}
