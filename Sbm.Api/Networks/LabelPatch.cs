using Sbm.Api.Http;
using Sbm.Api.OpenApi;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Networks;

/// <summary>A JSON merge patch of a network or a job. What is left out stays as it is.</summary>
[Example("""{"name": "Spring survey", "tags": {"site": "north"}}""")]
internal sealed record LabelPatch : IRequest
{
    /// <summary>A new name of up to 200 characters. Null takes a job's name away.</summary>
    public string? Name { get; init; }

    /// <summary>The tags to set. A null value takes its tag away, and null in place of the object takes all away.</summary>
    public Dictionary<string, string?>? Tags { get; init; }
}

internal static class LabelPatches
{
    public static string? NameAfter(this Body<LabelPatch> patch, string? name) =>
        patch.Nulls.Contains("name") ? null : Tagging.CheckedName(patch.Value.Name) ?? name;

    public static string[] TagsAfter(this Body<LabelPatch> patch, string[] tags) => patch.Nulls.Contains("tags") ? [] : Tagging.Merge(tags, patch.Value.Tags);
}
