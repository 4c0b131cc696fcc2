using Sbm.Engine;
using Sbm.Engine.Networks;

namespace Sbm.Jobs.Storage;

/// <summary>What is known of a network without loading it. Its nodes and edges are a blob.</summary>
internal sealed class NetworkRow : ITagged
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public required string Owner { get; init; }

    public required string Name { get; set; }

    public string[] Tags { get; set; } = [];

    public required string Format { get; init; }

    public bool Directed { get; init; }

    public int NodeCount { get; init; }

    public int EdgeCount { get; init; }

    public int SelfLoops { get; init; }

    public int ParallelEdges { get; init; }

    public int IsolatedNodes { get; init; }

    /// <summary>The number of different weights, or 0 if there are none.</summary>
    public int DistinctWeights { get; init; }

    public bool HasTimes { get; init; }

    public IReadOnlyList<string> LayerNames { get; init; } = [];

    public IReadOnlyList<string> TypeNames { get; init; } = [];

    public IReadOnlyList<string> AttributeNames { get; init; } = [];

    public required IReadOnlyList<Warning> Warnings { get; init; }

    public string? IdempotencyKey { get; set; }

    /// <summary>Tells a retry of the upload from another upload under the same key.</summary>
    public string? RequestHash { get; set; }

    public long StoredBytes { get; init; }

    public DateTime CreatedAt { get; set; }

    /// <summary>A measure of the work that it takes to go over the network once.</summary>
    public long Size => (long)NodeCount + EdgeCount;

    public bool HasWeights => DistinctWeights > 0;

    public int LayerCount => LayerNames.Count;

    public int TypeCount => TypeNames.Count;

    /// <summary>A row that is only shown, and never stored, needs no owner.</summary>
    public static NetworkRow Of(
        Network network, string name, string format, IReadOnlyList<Warning> warnings, string owner = "", long storedBytes = 0)
    {
        var summary = NetworkSummary.Of(network);
        return new NetworkRow
        {
            Owner = owner,
            Name = name,
            Format = format,
            Directed = network.Directed,
            NodeCount = network.NodeCount,
            EdgeCount = network.EdgeCount,
            SelfLoops = summary.SelfLoops,
            ParallelEdges = summary.ParallelEdges,
            IsolatedNodes = summary.IsolatedNodes,
            DistinctWeights = summary.DistinctWeights,
            HasTimes = network.Times is not null,
            LayerNames = network.Layers?.Names ?? [],
            TypeNames = network.Types?.Names ?? [],
            AttributeNames = [.. network.Attributes.Select(attribute => attribute.Name)],
            Warnings = warnings,
            StoredBytes = storedBytes,
        };
    }
}
