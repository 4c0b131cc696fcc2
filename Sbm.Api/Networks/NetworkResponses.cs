using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Sbm.Api.Http;
using Sbm.Api.Warnings;
using Sbm.Engine.Formats;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Networks;

/// <summary>What a file turned out to hold.</summary>
internal record NetworkFacts
{
    [JsonConstructor]
    public NetworkFacts()
    {
    }

    public NetworkFacts(string name, ReadResult read)
        : this(NetworkRow.Of(read.Network, name, read.Format, read.Warnings))
    {
    }

    protected NetworkFacts(NetworkRow row)
    {
        (Name, Format, Directed) = (row.Name, row.Format, row.Directed);
        Warnings = [.. row.Warnings.Select(WarningResponse.OfReading)];
        (NodeCount, EdgeCount) = (row.NodeCount, row.EdgeCount);
        (SelfLoops, ParallelEdges, IsolatedNodes) = (row.SelfLoops, row.ParallelEdges, row.IsolatedNodes);
        (DistinctWeights, Layers, Types) = (row.DistinctWeights, row.LayerNames, row.TypeNames);
        (Attributes, HasTimes) = (row.AttributeNames, row.HasTimes);
    }

    /// <summary>The network's label.</summary>
    public string Name { get; init; } = "";

    /// <summary>The format of its file, or generated.</summary>
    public string Format { get; init; } = "";

    /// <summary>Whether its edges have a direction.</summary>
    public bool Directed { get; init; }

    /// <summary>The number of nodes.</summary>
    public int NodeCount { get; init; }

    /// <summary>The number of edges, each parallel edge counted.</summary>
    public int EdgeCount { get; init; }

    /// <summary>The edges from a node to itself.</summary>
    public int SelfLoops { get; init; }

    /// <summary>The edges that repeat an earlier one.</summary>
    public int ParallelEdges { get; init; }

    /// <summary>The nodes that no edge touches.</summary>
    public int IsolatedNodes { get; init; }

    /// <summary>Whether its edges have weights.</summary>
    public bool HasWeights => DistinctWeights > 0;

    /// <summary>The number of different weights, or 0 if there are none.</summary>
    public int DistinctWeights { get; init; }

    /// <summary>Whether its edges have times.</summary>
    public bool HasTimes { get; init; }

    /// <summary>The number of layers, or 0 if there are none.</summary>
    public int LayerCount => Layers.Count;

    /// <summary>The names of its layers, which are kinds of edge.</summary>
    public IReadOnlyList<string> Layers { get; init; } = [];

    /// <summary>The number of types of node, or 0 if there are none.</summary>
    public int TypeCount => Types.Count;

    /// <summary>The names of its types of node, such as the sides of a two-mode network.</summary>
    public IReadOnlyList<string> Types { get; init; } = [];

    /// <summary>The names of its nodes' attributes.</summary>
    public IReadOnlyList<string> Attributes { get; init; } = [];

    /// <summary>Each guess that was made in reading it, and each change to the data.</summary>
    public IReadOnlyList<WarningResponse> Warnings { get; init; } = [];
}

/// <summary>A stored network.</summary>
internal sealed record NetworkResponse : NetworkFacts
{
    public NetworkResponse(NetworkRow row)
        : base(row) => (Id, CreatedAt, Tags) = (row.Id, row.CreatedAt, Tagging.Pairs(row.Tags));

    /// <summary>The network's id.</summary>
    [JsonPropertyOrder(-1)]
    public Guid Id { get; }

    /// <summary>When it was stored, in UTC.</summary>
    [JsonPropertyOrder(1)]
    public DateTime CreatedAt { get; }

    /// <summary>Its tags, each a key and a value.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyDictionary<string, string> Tags { get; }

    public static string PathOf(Guid id) => $"/v1/networks/{id}";
}

/// <summary>How a file would be read.</summary>
internal sealed record PreviewResponse : NetworkFacts
{
    private const int EdgesShown = 20;

    public PreviewResponse(string name, ReadResult read)
        : base(name, read)
    {
        var network = read.Network;
        (Columns, SourceColumn, TargetColumn) = (read.Columns, read.SourceColumn, read.TargetColumn);
        (WeightColumn, LayerColumn, TimeColumn) = (read.WeightColumn, read.LayerColumn, read.TimeColumn);
        (NodeColumns, KeyColumn) = (read.NodeColumns, read.KeyColumn);
        Alternatives = [.. read.Alternatives.Select(AlternativeResponse.Of)];
        FirstEdges = [.. Enumerable.Range(0, Math.Min(EdgesShown, network.EdgeCount))
            .Select(edge => new[] { network.NodeNames[network.Sources[edge]], network.NodeNames[network.Targets[edge]] })];
        FirstWeights = network.HasWeights ? [.. Enumerable.Range(0, FirstEdges.Count).Select(edge => network.Weights[edge])] : null;
    }

    /// <summary>The columns of a table of edges, each by its name or its position from 1. Empty for other files.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The column at which edges start.</summary>
    public string? SourceColumn { get; }

    /// <summary>The column at which edges end.</summary>
    public string? TargetColumn { get; }

    /// <summary>The column that holds weights, if any does.</summary>
    public string? WeightColumn { get; }

    /// <summary>The column that holds layers, if any does.</summary>
    public string? LayerColumn { get; }

    /// <summary>The column that holds times, if any does.</summary>
    public string? TimeColumn { get; }

    /// <summary>The columns of the table of nodes, if one was joined.</summary>
    public IReadOnlyList<string> NodeColumns { get; }

    /// <summary>The one of those that names the nodes.</summary>
    public string? KeyColumn { get; }

    /// <summary>The first 20 edges, each as the names of its source and its target.</summary>
    public IReadOnlyList<string[]> FirstEdges { get; }

    /// <summary>The weights of those edges, if the network has any.</summary>
    public IReadOnlyList<double>? FirstWeights { get; }

    /// <summary>Other ways to read the file, for which the evidence was nearly as good.</summary>
    public IReadOnlyList<AlternativeResponse> Alternatives { get; }
}

/// <summary>Another way to read a file.</summary>
/// <param name="Description">The reading in plain words.</param>
/// <param name="Query">All the query parameters that read the file so.</param>
internal sealed record AlternativeResponse(string Description, IReadOnlyDictionary<string, string> Query)
{
    public static AlternativeResponse Of(Alternative alternative)
    {
        var defaults = FieldsOf(new ReadOptions());
        var changed = FieldsOf(alternative.Options).Where(field => !JsonNode.DeepEquals(field.Value, defaults[field.Key]));
        return new(alternative.Description, changed.ToDictionary(field => field.Key, field => $"{field.Value}"));
    }

    private static JsonObject FieldsOf(ReadOptions options) =>
        JsonSerializer.SerializeToNode(new UploadQuery { Reading = options }, ApiJson.Options)!.AsObject();
}
