using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Sbm.Api.Http;
using Sbm.Engine;
using Sbm.Engine.Explanation;
using Sbm.Engine.Search;

namespace Sbm.Api.Results;

internal sealed record NoQuery : IRequest;

internal enum TableFormat
{
    Json,
    Csv,
}

internal record TableQuery : IRequest
{
    /// <summary>JSON, or CSV with a row for each probability or draw.</summary>
    public TableFormat Format { get; init; }
}

internal enum DivisionKind
{
    Communities,
}

/// <summary>How many communities there are to be.</summary>
internal record CountQuery : IRequest
{
    /// <summary>Puts a parameter after those of a derived query, whose places generated clients rely on.</summary>
    protected const int Late = 1;

    /// <summary>Asks for exactly this many communities. By default the description length chooses their number.</summary>
    [Range(1, int.MaxValue)]
    [JsonPropertyOrder(Late + 1)]
    public int? Count { get; init; }

    /// <summary>These communities, as part of a route.</summary>
    internal string AsDivision => $"by=communities{(Count is null ? "" : $"&count={Count}")}";
}

internal sealed record CommunitiesQuery : CountQuery
{
    /// <summary>JSON, or CSV with a row for each node.</summary>
    public TableFormat Format { get; init; }
}

/// <summary>The parameters that put the communities in the place of a level.</summary>
internal record ByQuery : CountQuery
{
    /// <summary>Shows the communities, and not the groups of a level.</summary>
    [JsonPropertyOrder(Late)]
    public DivisionKind? By { get; init; }

    /// <summary>The same choice, as part of a route.</summary>
    internal string? AsQuery => By is null ? null : AsDivision;

    public static string OfLevel(int level) => $"level={level}";

    /// <summary>The division that is shown, as part of a route.</summary>
    public string DivisionAt(int? level) => AsQuery ?? OfLevel(level ?? 1);

    /// <exception cref="InvalidInputException">The parameters contradict each other.</exception>
    public void Validate(int? level)
    {
        FitOptions.Require(By is null || level is null, "by and level both say what to show. Give only one of them.");
        FitOptions.Require(By is not null || Count is null, "count is a number of communities. Set by=communities too, or leave it out.");
    }

    /// <summary>The communities, or null unless they are asked for.</summary>
    public async Task<Division?> CommunitiesOfAsync(FittedJob job, FittedNetwork fitted, int? level = null)
    {
        Validate(level);
        return By is null ? null : fitted.DivisionOf(await job.CommunitiesAsync(Count)) with { Names = job.NamesIn(AsDivision) };
    }
}

/// <summary>The parameters that choose a division of the nodes.</summary>
internal record DivisionQuery : ByQuery
{
    /// <summary>The level, where 1 groups the nodes. By default 1.</summary>
    [Range(1, int.MaxValue)]
    public int? Level { get; init; }

    public async Task<Division> DivisionOfAsync(FittedJob job, FittedNetwork fitted) =>
        await CommunitiesOfAsync(job, fitted, Level) ?? fitted.Levels.AtLevel(Level ?? 1);
}

internal sealed record NodesQuery : DivisionQuery
{
    /// <summary>JSON, or CSV for a spreadsheet.</summary>
    public TableFormat Format { get; init; }

    /// <summary>Shows only the nodes with exactly this name. It may be repeated. By default, all.</summary>
    public string[]? Node { get; init; }

    /// <summary>Shows only the nodes of this group or community, or with -1 those in none. By default, all.</summary>
    [Range(Division.None, int.MaxValue)]
    public int? Group { get; init; }

    public void RequireGroupIn(Division division) => FitOptions.Require(
        Group is null || Group < division.Count,
        $"group is {Group}, but the {division.Nouns}{division.OfLabel} are 0 to {division.Count - 1}.");
}

internal sealed record GroupsQuery : DivisionQuery
{
    /// <summary>JSON, or CSV for a spreadsheet.</summary>
    public TableFormat Format { get; init; }
}

internal sealed record CheckQuery : IRequest
{
    /// <summary>JSON, or CSV with a row for each count.</summary>
    public TableFormat Format { get; init; }

    /// <summary>Any 64-bit integer. It fixes the draws.</summary>
    public long Seed { get; init; }
}

internal sealed record BlocksQuery : DivisionQuery
{
    /// <summary>The most members to name for each group.</summary>
    [Range(0, int.MaxValue)]
    public int Members { get; init; } = 10;

    /// <summary>JSON, or CSV with a row for each pair of groups that has edges.</summary>
    public TableFormat Format { get; init; }
}

internal enum PartitionFormat
{
    Json,
    Csv,
    Graphml,
    Gexf,
}

internal sealed record PartitionQuery : ByQuery
{
    /// <summary>CSV has a row for each node and a column for each level. GraphML and GEXF hold the network, with the groups as node attributes.</summary>
    public PartitionFormat Format { get; init; }

    /// <summary>Adds the nodes' attributes to JSON, and those and their types to CSV. GraphML and GEXF always have them.</summary>
    public bool Attributes { get; init; }

    /// <summary>Adds to a sample's JSON or CSV the share of the draws in which each node was in its level-1 group.</summary>
    public bool Certainty { get; init; }

    public void ValidateFormat()
    {
        if (Certainty && Format is PartitionFormat.Graphml or PartitionFormat.Gexf)
        {
            throw new InvalidInputException(
                "invalid-option", "certainty is given only in the formats json and csv. Set format=json or format=csv.");
        }
    }
}
