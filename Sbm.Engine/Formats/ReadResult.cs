using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats;

/// <summary>A network, and how its file was read.</summary>
public sealed record ReadResult
{
    internal ReadResult(Network network, string format, IReadOnlyList<Warning> warnings) => (Network, Format, Warnings) = (network, format, warnings);

    /// <summary>The network.</summary>
    public Network Network { get; internal init; }

    /// <summary>One of <see cref="NetworkReader.Formats"/>.</summary>
    public string Format { get; internal init; }

    /// <summary>Each guess, and each change to the data.</summary>
    public IReadOnlyList<Warning> Warnings { get; internal init; }

    /// <summary>The columns of a table of edges: each one's name, or its position from 1 where it has none. Empty for other files.</summary>
    public IReadOnlyList<string> Columns { get; internal init; } = [];

    /// <summary>The one of <see cref="Columns"/> at which edges start.</summary>
    public string? SourceColumn { get; internal init; }

    /// <summary>The one of <see cref="Columns"/> at which edges end.</summary>
    public string? TargetColumn { get; internal init; }

    /// <summary>The one of <see cref="Columns"/> that holds weights, if any does.</summary>
    public string? WeightColumn { get; internal init; }

    /// <summary>The one of <see cref="Columns"/> that holds layers, if any does.</summary>
    public string? LayerColumn { get; internal init; }

    /// <summary>The one of <see cref="Columns"/> that holds times, if any does.</summary>
    public string? TimeColumn { get; internal init; }

    /// <summary>The columns of the table of nodes, if one was joined.</summary>
    public IReadOnlyList<string> NodeColumns { get; internal init; } = [];

    /// <summary>The one of <see cref="NodeColumns"/> that names the nodes, if any does.</summary>
    public string? KeyColumn { get; internal init; }

    /// <summary>Other ways to read the file for which the evidence was nearly as good.</summary>
    public IReadOnlyList<Alternative> Alternatives { get; internal init; } = [];
}
