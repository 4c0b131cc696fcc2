using System.Text.Json.Serialization;
using Sbm.Engine;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Warnings;

/// <summary>Something that the user should know: a guess, a change to their data, or a limit of a result.</summary>
/// <param name="Code">A stable name for programs, such as <c>direction-assumed</c>.</param>
/// <param name="Message">What happened and what to do about it, in plain words.</param>
internal sealed record WarningResponse(string Code, string Message)
{
    /// <summary>The change of options that would mend it, if there is one.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Cure? Cure { get; init; }

    public static WarningResponse Of(Warning warning) => new(warning.Code, warning.Message);

    public static WarningResponse OfReading(Warning warning) => Of(warning) with { Cure = ReadingCures.For(warning) };

    public static IReadOnlyList<WarningResponse> OfJob(IEnumerable<Warning> warnings, JobOptions options) =>
        [.. warnings.Select(warning => Of(warning) with { Cure = JobCures.For(warning.Code, options) })];
}

/// <summary>What to change. Every option that it does not name stays as it was.</summary>
/// <param name="Label">The change in a few words, as for a button.</param>
internal sealed record Cure(string Label)
{
    /// <summary>The fields to change when the job is run again. Null stands for a field's default.</summary>
    public Dictionary<string, object?> Job { get; init; } = [];

    /// <summary>The options to change when the file is read again. If there are none, the stored network serves.</summary>
    public Dictionary<string, object?> Reading { get; init; } = [];
}
