using System.Text.Json.Serialization;
using Sbm.Engine.Model;

namespace Sbm.Api.Models;

/// <summary>
/// The model's options as fields of JSON. Jobs and scores take them, the command has a flag for each, and a job's options and
/// result give them back. The prior on degrees is not here, since a comparison has several.
/// </summary>
internal abstract record ModelFields
{
    /// <summary>Puts a derived record's field before these.</summary>
    public const int First = -2;

    /// <summary>Puts these fields before those of a derived record.</summary>
    private const int Early = -1;

    /// <summary>Whether groups are themselves grouped. A flat model has one level, and cannot resolve more than about √N groups.</summary>
    [JsonPropertyOrder(Early)]
    public bool Nested { get => ModelOptions.Nested; init => ModelOptions = ModelOptions with { Nested = value }; }

    /// <summary>Whether the weights of edges help to show the groups. They are sorted into bins, so only their order matters.</summary>
    [JsonPropertyOrder(Early)]
    public bool UseWeights
    {
        get => ModelOptions.UseWeights;
        init => ModelOptions = ModelOptions with { UseWeights = value };
    }

    /// <summary>The weights at which one bin ends and the next begins, in ascending order. An empty list makes one bin. By default the description length chooses, and the result gives its choice.</summary>
    [JsonPropertyOrder(Early)]
    public double[]? WeightCuts
    {
        get => ModelOptions.WeightCuts?.ToArray();
        init => ModelOptions = ModelOptions with { WeightCuts = value };
    }

    /// <summary>Whether the edges of each layer follow a pattern of their own between the groups.</summary>
    [JsonPropertyOrder(Early)]
    public bool UseLayers
    {
        get => ModelOptions.UseLayers;
        init => ModelOptions = ModelOptions with { UseLayers = value };
    }

    /// <summary>Whether nodes of different types, such as the two sides of a two-mode network, are kept in different groups.</summary>
    [JsonPropertyOrder(Early)]
    public bool UseTypes
    {
        get => ModelOptions.UseTypes;
        init => ModelOptions = ModelOptions with { UseTypes = value };
    }

    /// <summary>Whether a node has a degree of its own in each layer, period and bin of weight. By default the description length chooses, and the result gives its choice.</summary>
    [JsonPropertyOrder(Early)]
    public bool? SeparateDegrees
    {
        get => ModelOptions.SeparateDegrees;
        init => ModelOptions = ModelOptions with { SeparateDegrees = value };
    }

    /// <summary>
    /// What the groups are: blocks link alike in any pattern, and communities link to each other. Communities are found much faster,
    /// have one level, and are only for a fit or a score. A result of blocks gives its communities too.
    /// </summary>
    [JsonPropertyOrder(Early)]
    public GroupStructure Structure { get => ModelOptions.Structure; init => ModelOptions = ModelOptions with { Structure = value }; }

    /// <summary>
    /// With useWeights, whether each weight is taken relative to what the sizes of its two ends would give, as suits trade, migration and
    /// counts of words. It then becomes a percentile, from 0 to 99, among the edges between nodes of like sizes, and so do the cuts.
    /// </summary>
    [JsonPropertyOrder(Early)]
    public bool RelativeWeights
    {
        get => ModelOptions.RelativeWeights;
        init => ModelOptions = ModelOptions with { RelativeWeights = value };
    }

    /// <summary>Whether time is cut into periods, each with a pattern of its own between the groups. A tie that lasts counts once.</summary>
    [JsonPropertyOrder(Early)]
    public bool UseTimes { get => ModelOptions.UseTimes; init => ModelOptions = ModelOptions with { UseTimes = value }; }

    /// <summary>
    /// With useTimes, the step of time: a number, or a duration such as P1Y or PT1H. By default each distinct time is a window,
    /// unless they are over 200. The result then gives the window that was chosen.
    /// </summary>
    [JsonPropertyOrder(Early)]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public object? Window
    {
        get => ModelOptions.Window is { } window ? TimeField.Write(window) : null;
        init => ModelOptions = ModelOptions with { Window = TimeField.Read(value) };
    }

    /// <summary>
    /// The times at which one period ends and the next begins, in ascending order. Dates are seconds since 1970.
    /// By default the description length chooses, and the result gives its choice.
    /// </summary>
    [JsonPropertyOrder(Early)]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double[]? TimeCuts { get => ModelOptions.TimeCuts?.ToArray(); init => ModelOptions = ModelOptions with { TimeCuts = value }; }

    /// <summary>Whether only the network itself, and not its size, can tell if the fields suit it.</summary>
    internal bool DependsOnNetwork => ModelOptions.HasKinds || RelativeWeights || UseTypes || SeparateDegrees == true
        || WeightCuts is not null || TimeCuts is not null || Window is not null;

    /// <summary>The fields as the one value that is handed on.</summary>
    internal ModelOptions ModelOptions { get; init; } = new();
}
