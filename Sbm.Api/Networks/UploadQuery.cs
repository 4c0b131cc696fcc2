using System.Text.Json.Serialization;
using Sbm.Api.Http;
using Sbm.Engine.Formats;

namespace Sbm.Api.Networks;

/// <summary>The options of the reader, and those of the route itself.</summary>
internal sealed record UploadQuery : IRequest
{
    /// <summary>A label of up to 200 characters. By default, the file's name.</summary>
    public string? Name { get; init; }

    /// <summary>Shows how the file would be read, with its first edges, and stores nothing.</summary>
    public bool Preview { get; init; }

    /// <summary>A request may choose how its file is read, but never its own limits.</summary>
    [Flattened(nameof(ReadOptions.FileName), nameof(ReadOptions.Limits))]
    public ReadOptions Reading { get; init; } = new();

    /// <summary>A tag by which to find the network again, as KEY:VALUE. It may be repeated.</summary>
    [JsonPropertyOrder(1)]
    public string[]? Tag { get; init; }

    public ReadOptions ToOptions(string? fileName, ReadLimits limits) => Reading with { FileName = fileName ?? Name, Limits = limits };
}
