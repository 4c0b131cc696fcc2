using Sbm.Engine.Formats.Writing;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Building;

/// <summary>
/// What a reader found in a file. <see cref="Finish"/> applies the rules that all formats have in common. Whatever the file
/// holds about an edge or a node goes to <see cref="Edges"/>, <see cref="Unused"/> or <see cref="Attributes"/>, which keep it or name it in a warning.
/// </summary>
internal sealed class NetworkDraft(ReadContext context, string format)
{
    public string Format { get; set; } = format;

    public NameList Nodes { get; } = new(context.Limits);

    public EdgeCollector Edges { get; } = new(context);

    public UnusedFields Unused { get; } = new(context);

    public AttributeCollector Attributes { get; } = new(context);

    public AttributeScales Scales { get; } = new(context);

    /// <summary>The types that the file's own form gives, such as the rows and columns of an incidence matrix.</summary>
    public Categories? Types { get; set; }

    /// <summary>What the file says of direction as a whole. What its edges say comes first.</summary>
    public bool? Directed { get; set; }

    /// <summary>Whether writers of this format are known to list an undirected edge both ways.</summary>
    public bool MayBeMirrored { get; set; }

    /// <summary>
    /// Whether the file has a row for every pair both ways round, so that an edge without its reverse has a direction.
    /// </summary>
    public bool ListsBothOrders { get; set; }

    public bool IsTable { get; init; }

    /// <summary>Whether the file is our own XML, in which every value is meant as it stands.</summary>
    public bool IsExport { get; set; }

    /// <summary>The columns of a table of edges, and those that were used.</summary>
    public (IReadOnlyList<string> All, string Source, string Target, string? Weight, string? Layer, string? Time)? Columns { get; set; }

    /// <summary>The columns of the table of nodes that was joined to the edges, if one was.</summary>
    public (IReadOnlyList<string> All, string? Key)? NodeColumns { get; set; }

    public bool HasNodeList => NodeColumns is not null;

    /// <summary>Whether the file or its table of nodes has the attribute that the option <c>label</c> names. Null if neither has attributes.</summary>
    public bool? HasChosenLabel { get; set; }

    /// <summary>The nodes' ids, where a table of edges has names beside them. A table of nodes may use either.</summary>
    public IReadOnlyList<string>? Ids { get; set; }

    /// <summary>The other ways already say what becomes of two edges between one pair.</summary>
    private bool KeepsEachRow => context.Options is { Weights: WeightHandling.Ignore, Simplify: false };

    /// <summary>Puts all nodes in this order.</summary>
    public void Reorder(List<int> order)
    {
        var newNumbers = new int[order.Count];
        for (var position = 0; position < order.Count; position++)
        {
            newNumbers[order[position]] = position;
        }

        Edges.Renumber(newNumbers);
        Nodes.Select(order);
        Attributes.Select(order);
        Types = Types?.Select([.. order]);
    }

    public ReadResult Finish()
    {
        if (Nodes.Count == 0)
        {
            throw Refusal.Empty();
        }

        if (HasChosenLabel is false && context.Options.Label is { } label && !context.NamesByIds)
        {
            throw Refusal.Option($"label is {Refusal.Quote(label)}, but no node has an attribute of that name. Give one that nodes have, or label=id.");
        }

        context.BadRows.Report(context);
        Edges.Review(keepsUniform: IsExport || Columns?.All is ["source", "target", "type", ..]);
        Attributes.AreLiteral |= IsExport;
        Unused.Report(Edges.AnyWeight || context.Options.Weight is not null);
        var mirroring = MayBeMirrored || context.Options.MergeMirrored is true ? Mirrors.Of(Edges) : Mirroring.None;
        mirroring = mirroring == Mirroring.Exact && Mirrors.DifferInTime(Edges) ? Mirroring.UnequalTimes : mirroring;
        var directed = SettleDirection(mirroring);
        if (mirroring == Mirroring.Exact)
        {
            SettleMirroredEdges(directed);
        }
        else if (!directed && (mirroring != Mirroring.None || ListsBothOrders) && KeepsEachRow && context.Options.MergeMirrored is not false)
        {
            SettleReturnedEdges();
        }

        var attributes = Scales.Settle(Attributes.Finish(Nodes.Count));
        var (layers, types) = (Edges.Layers(), TypeDetector.Settle(this, attributes, context));
        if (IsTable)
        {
            (layers, types) = (FormulaGuard.Remove(layers), FormulaGuard.Remove(types));
        }

        SimilarNames.Review(Nodes, context);
        var network = Edit(Edges.ToNetwork(directed, Nodes.Names, layers, types, attributes));
        return new ReadResult(network, Format, context.Warnings)
        {
            Alternatives = context.Alternatives,
            Columns = Columns?.All ?? [],
            SourceColumn = Columns?.Source,
            TargetColumn = Columns?.Target,
            WeightColumn = Columns?.Weight,
            NodeColumns = NodeColumns?.All ?? [],
            KeyColumn = NodeColumns?.Key,
            LayerColumn = network.Layers is null ? null : Columns?.Layer,
            TimeColumn = network.Times is null ? null : Columns?.Time,
        };
    }

    private bool SettleDirection(Mirroring mirroring)
    {
        var stated = Edges.AnyDirected ? true : Edges.AnyUndirected ? false : Directed;
        var directed = context.Options.Directed ?? stated;
        var sign = mirroring switch
        {
            Mirroring.Most when KeepsEachRow && !ListsBothOrders => "Most edges, but not all, also stand reversed",
            Mirroring.Exact when Unused.DifferByDirection => "Every pair stands both ways round, but not always with the same numbers beside it",
            Mirroring.UnequalTimes => "Every pair stands both ways round, but not always at the same time",
            not Mirroring.Exact when ListsBothOrders || mirroring == Mirroring.UnequalWeights =>
                "Every pair stands both ways round, but not always with the same weight",
            _ => null,
        };
        if (directed is null && sign is not null)
        {
            directed = true;
            context.Warn("direction-inferred", $"{sign}, so edges were read as directed. Set directed=false to drop the directions.");
        }
        else if (directed is null)
        {
            context.Warn("direction-assumed", "The file does not say whether edges have a direction, so they were read as undirected. Set directed=true if they have one.");
        }
        else if (directed.Value && Edges.AnyDirected && Edges.AnyUndirected)
        {
            Edges.AddReversesOfUndirected();
            context.Warn("mixed-directions", "The file has both directed and undirected edges. Each undirected one became two, one each way. Set directed=false to drop all directions instead.");
        }
        else if (stated is not null && stated != directed)
        {
            context.Warn("direction-overridden", directed.Value
                ? "The file calls its edges undirected, but directed=true made each lead from its first node to its second."
                : "The file calls its edges directed, but directed=false dropped their directions.");
        }

        return directed ?? false;
    }

    private void SettleMirroredEdges(bool directed)
    {
        var isOpen = directed ? context.Options.Directed is null && !Unused.DifferByDirection : context.Options.MergeMirrored is not false;
        if (!isOpen)
        {
            return;
        }

        if (directed)
        {
            context.Warn("all-edges-mutual", "The file calls its edges directed, yet each also stands reversed. If the network is really undirected, set directed=false.");
            return;
        }

        var before = Edges.Count;
        Edges.Keep(edge => Edges.WayOf(edge) >= 0);
        context.Warn("mirrored-edges-merged", $"Every edge also stands reversed, so each pair was read once: {before:N0} became {Edges.Count:N0}. Set mergeMirrored=false to keep both.");
    }

    /// <summary>Where the two ways often weigh differently they are flows, and merging only the equal ones would halve those.</summary>
    private void SettleReturnedEdges()
    {
        var (pairs, isCopy) = Mirrors.Returned(Edges);
        var merged = isCopy.AsSpan().Count(true) is var alike && 10L * (pairs - alike) <= Math.Max(pairs, alike > 1 ? 10 : 0) ? alike : 0;
        if (merged > 0)
        {
            Edges.Keep(edge => !isCopy[edge]);
            context.Warn("mirrored-edges-merged", $"{Words.Count(merged, "edge")} {Words.Have(merged)} a reversed copy, and each such pair was read once. "
                + "Set mergeMirrored=false to keep both.");
        }

        if (merged < pairs)
        {
            context.Warn("mirrored-edges-kept", $"{Words.Count(pairs - merged, "edge")} {Words.Have(pairs - merged)} a reversed copy. "
                + "Each such pair stays two parallel edges, since the weights differ by direction. Set weights=count to add them up.");
        }
    }

    private Network Edit(Network network)
    {
        // Layers and times that nobody asked for must not change which edges are kept.
        var (withinLayers, withinTimes) = (context.Options.Layer is not null, context.Options.Time is not null);
        var times = network.Times is not null && !withinTimes ? " Each edge has the time of its first; set time to keep one for each time." : "";
        if (context.Options.Weights == WeightHandling.Count && network.EdgeCount > 0)
        {
            var rows = network.EdgeCount;
            network = network.Counted(withinTimes);
            context.Warn("edges-counted", $"{Words.Count(rows, "row")} became {Words.Count(network.EdgeCount, "weighted edge")}. "
                + $"The counts then matter only to a job with useWeights.{times}");
        }

        if (context.Options.Simplify && network.Simplified(withinLayers, withinTimes) is var simple && simple.EdgeCount < network.EdgeCount)
        {
            var weights = network.HasWeights ? " Each edge has the weight of its first; set weights=count to add them up." : "";
            var layers = network.Layers is not null && !withinLayers
                ? " Each edge has the layer of its first; set layer to keep one in each layer."
                : "";
            context.Warn("simplified", $"simplify dropped {Words.Count(network.EdgeCount - simple.EdgeCount, "edge")}, "
                + $"as self-loops or parallel edges.{weights}{layers}{times}");
            network = simple;
        }

        if (context.Options.LargestComponent && network.LargestComponent() is var largest && largest.NodeCount < network.NodeCount)
        {
            context.Warn("largest-component-kept", $"largestComponent dropped {Words.Count(network.NodeCount - largest.NodeCount, "node")} "
                + $"and {Words.Count(network.EdgeCount - largest.EdgeCount, "edge")}.");
            network = largest;
        }

        return network;
    }
}
