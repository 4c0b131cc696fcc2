using System.Text.Json.Serialization;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Search;

/// <summary>How hard a fit searches.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Effort>))]
public enum Effort
{
    /// <summary>The default: most of the gain of <see cref="Thorough"/> in a part of its time.</summary>
    [JsonStringEnumMemberName("balanced")]
    Balanced = 0,

    /// <summary>For a first look, and for very large networks.</summary>
    [JsonStringEnumMemberName("fast")]
    Fast = 1,

    /// <summary>For a result to publish.</summary>
    [JsonStringEnumMemberName("thorough")]
    Thorough = 2,
}

/// <summary>What to fit and how. The same network, options and release give the same result.</summary>
public sealed record FitOptions
{
    internal const int MostRestarts = 1000;

    /// <inheritdoc cref="ModelOptions.Model"/>
    public DegreeModel Model
    {
        get => ModelOptions.Model;
        init => ModelOptions = ModelOptions with { Model = value };
    }

    /// <inheritdoc cref="ModelOptions.Structure"/>
    public GroupStructure Structure
    {
        get => ModelOptions.Structure;
        init => ModelOptions = ModelOptions with { Structure = value };
    }

    /// <inheritdoc cref="ModelOptions.Nested"/>
    public bool Nested
    {
        get => ModelOptions.Nested;
        init => ModelOptions = ModelOptions with { Nested = value };
    }

    /// <inheritdoc cref="ModelOptions.UseWeights"/>
    public bool UseWeights
    {
        get => ModelOptions.UseWeights;
        init => ModelOptions = ModelOptions with { UseWeights = value };
    }

    /// <inheritdoc cref="ModelOptions.RelativeWeights"/>
    public bool RelativeWeights
    {
        get => ModelOptions.RelativeWeights;
        init => ModelOptions = ModelOptions with { RelativeWeights = value };
    }

    /// <inheritdoc cref="ModelOptions.WeightCuts"/>
    public IReadOnlyList<double>? WeightCuts
    {
        get => ModelOptions.WeightCuts;
        init => ModelOptions = ModelOptions with { WeightCuts = value };
    }

    /// <inheritdoc cref="ModelOptions.UseLayers"/>
    public bool UseLayers
    {
        get => ModelOptions.UseLayers;
        init => ModelOptions = ModelOptions with { UseLayers = value };
    }

    /// <inheritdoc cref="ModelOptions.UseTimes"/>
    public bool UseTimes
    {
        get => ModelOptions.UseTimes;
        init => ModelOptions = ModelOptions with { UseTimes = value };
    }

    /// <inheritdoc cref="ModelOptions.Window"/>
    public string? Window
    {
        get => ModelOptions.Window;
        init => ModelOptions = ModelOptions with { Window = value };
    }

    /// <inheritdoc cref="ModelOptions.TimeCuts"/>
    public IReadOnlyList<double>? TimeCuts
    {
        get => ModelOptions.TimeCuts;
        init => ModelOptions = ModelOptions with { TimeCuts = value };
    }

    /// <inheritdoc cref="ModelOptions.UseTypes"/>
    public bool UseTypes
    {
        get => ModelOptions.UseTypes;
        init => ModelOptions = ModelOptions with { UseTypes = value };
    }

    /// <inheritdoc cref="ModelOptions.SeparateDegrees"/>
    public bool? SeparateDegrees
    {
        get => ModelOptions.SeparateDegrees;
        init => ModelOptions = ModelOptions with { SeparateDegrees = value };
    }

    /// <summary>How hard each restart searches.</summary>
    public Effort Effort { get; init; } = Effort.Balanced;

    /// <summary>The number of independent searches, from 1 to 1,000. The best is kept.</summary>
    public int Restarts { get; init; } = 1;

    /// <summary>The fewest groups allowed at the lowest level, at most the number of nodes.</summary>
    public int MinGroups { get; init; } = 1;

    /// <summary>The most groups allowed at the lowest level, or null for no limit.</summary>
    public int? MaxGroups { get; init; }

    /// <summary>Fixes every random choice.</summary>
    public long Seed { get; init; }

    /// <summary>A hierarchy to improve on. If it is within the bounds on groups, the result is never worse.</summary>
    public Hierarchy? Start { get; init; }

    /// <summary>
    /// Whether the hierarchy of <see cref="Start"/> stays as it is, and only its <see cref="Hierarchy.NewNodes"/> are placed
    /// in its groups.
    /// </summary>
    public bool KeepGroups { get; init; }

    /// <summary>The options that describe the model, as the one value that the engine hands on.</summary>
    internal ModelOptions ModelOptions { get; init; } = new();

    /// <summary>Throws an <see cref="InvalidInputException"/> unless the options suit a network of this size.</summary>
    internal void Validate(int nodeCount)
    {
        Require(Enum.IsDefined(Model), "model is not one of the known models.");
        Require(Enum.IsDefined(Structure), "structure must be blocks or communities.");
        Require(Enum.IsDefined(Effort), "effort must be fast, balanced or thorough.");
        Require(Restarts is >= 1 and <= MostRestarts, $"restarts is {Restarts}, but must be from 1 to {MostRestarts}.");
        Require(MinGroups >= 1 && MinGroups <= nodeCount, $"minGroups is {MinGroups}, but must be from 1 to the number of nodes, {nodeCount}.");
        Require(MaxGroups is null || MaxGroups >= MinGroups, $"maxGroups is {MaxGroups}, but must be at least minGroups, {MinGroups}.");
        Start?.RequireNodeCount(nodeCount);
        if (KeepGroups)
        {
            RequireBlocks("keepGroups");
            Require(
                Start is not null,
                "keepGroups is true, but there is no start whose groups to keep. Give an earlier fit to begin from.");
            var groups = Start!.GroupCounts[0];
            Require(
                groups >= MinGroups && groups <= (MaxGroups ?? groups),
                $"keepGroups would keep {groups} groups, which minGroups or maxGroups forbids. Leave those out.");
        }
    }

    /// <summary>Likewise, with the checks that need the network itself: those of weights, layers and types.</summary>
    internal void Validate(Network network)
    {
        Validate(network.NodeCount);
        ModelOptions.Validate(network);
        if (UseTypes)
        {
            var types = new NodeTypes(network, used: true);
            Require(
                MaxGroups is null || MaxGroups >= types.Count,
                $"maxGroups is {MaxGroups}, but each of the {types.Count} types of node needs a group of its own.");
            RequireTypesApart(network, Start);
        }
    }

    /// <summary>Only a search knows the planted-partition prior. Chains, and all that rests on them, do not.</summary>
    internal void RequireBlocks(string subject) => Require(
        !ModelOptions.IsPlanted,
        $"structure=communities is only for a fit or a score, and not for {subject}. Leave it out: every result has its communities anyway.");

    internal void RequireTypesApart(Network network, Hierarchy? start)
    {
        if (UseTypes && start is not null)
        {
            new NodeTypes(network, used: true).Complete(Nested ? start : start.Flatten());
        }
    }

    internal static void Require(bool holds, string message)
    {
        if (!holds)
        {
            throw new InvalidInputException("invalid-option", message);
        }
    }
}
