using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Building;

/// <summary>
/// Finds the types of a file's nodes: those asked for, or those that it states, or an attribute that marks its sides.
/// </summary>
internal static class TypeDetector
{
    /// <summary>The attribute in which our exports hold the types.</summary>
    public const string Attribute = "node_type";

    /// <summary>
    /// igraph and networkx mark a two-mode network so. The same words also name mere labels, which edges do not keep
    /// apart.
    /// </summary>
    private static readonly string[] SideNames = ["bipartite", "type", "mode", "side", "is_actor"];

    /// <summary>An attribute that only repeats the types is taken off the list.</summary>
    public static Categories? Settle(NetworkDraft draft, List<AttributeColumn> attributes, ReadContext context)
    {
        if (context.IgnoresTypes)
        {
            return null;
        }

        if (context.Options.Type is { } chosen)
        {
            var asked = Find(attributes, chosen)
                ?? throw Refusal.Option($"type is {Refusal.Quote(chosen)}, but no node has an attribute of that name. "
                    + "Give one that nodes have, or leave type out.");
            return Required(asked.Values);
        }

        if (Find(attributes, Attribute) is { } stated && draft.Format != "json")
        {
            if (FaultOf(stated.Values) is { } fault)
            {
                context.Warn("types-dropped", $"{fault.Message} The types were left out.");
                return draft.Types;
            }

            attributes.Remove(stated);
            return Categories.Of(stated.Values!);
        }

        return draft.Types ?? SideNames
            .Select(name => Find(attributes, name))
            .Where(attribute => attribute is not null && FaultOf(attribute.Values) is null)
            .Select(attribute => Categories.Of(attribute!.Values!))
            .FirstOrDefault(types => NoEdgeStaysWithin(types, draft.Edges));
    }

    public static Categories Required(IReadOnlyList<string?> values) => FaultOf(values) is { } fault
        ? throw new InvalidInputException(fault.Code, $"{fault.Message} Mend the types, or set type=none.")
        : Categories.Of(values!);

    /// <summary>The types of a two-mode network.</summary>
    public static Categories Sides(string first, string second, int nodeCount, Func<int, bool> isSecond)
    {
        var areUsable = first != second && Math.Max(first.Length, second.Length) <= ReadLimits.LongestKindName;
        int[] codes = [.. Enumerable.Range(0, nodeCount).Select(node => isSecond(node) ? 1 : 0)];
        return Categories.Of(areUsable ? [first, second] : ["source", "target"], codes);
    }

    private static AttributeColumn? Find(List<AttributeColumn> attributes, string name) =>
        attributes.Find(attribute => attribute.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static Warning? FaultOf(IReadOnlyList<string?> values)
    {
        if (values.Count(string.IsNullOrEmpty) is > 0 and var missing)
        {
            return new("invalid-file", $"{Words.Count(missing, "node")} {Words.Have(missing)} no type.");
        }

        string[] names = [.. values.OfType<string>().Distinct().Take(Network.MostTypes + 1)];
        var longest = names.Select(name => name.Length).DefaultIfEmpty().Max();
        return ReadLimits.ExcessOf("types", names.Length, Network.MostTypes, longest) is { } excess
            ? new("limit-exceeded", excess)
            : null;
    }

    private static bool NoEdgeStaysWithin(Categories types, EdgeCollector edges) => edges.Count > 0
        && Enumerable.Range(0, edges.Count).All(edge => types.Codes[edges.Sources[edge]] != types.Codes[edges.Targets[edge]]);
}
