using System.ComponentModel.DataAnnotations;
using Sbm.Api.Http;
using Sbm.Engine;
using Sbm.Engine.Explanation;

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

/// <summary>The parameters that choose a division of the nodes.</summary>
internal record DivisionQuery : IRequest
{
    /// <summary>The level, where 1 groups the nodes.</summary>
    [Range(1, int.MaxValue)]
    public int Level { get; init; } = 1;

    public Division DivisionOf(FittedNetwork fitted) => fitted.Levels.AtLevel(Level);
}

internal sealed record GroupsQuery : DivisionQuery
{
    /// <summary>JSON, or CSV for a spreadsheet.</summary>
    public TableFormat Format { get; init; }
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

internal sealed record PartitionQuery : IRequest
{
    /// <summary>CSV has a row for each node and a column for each level. GraphML and GEXF hold the network, with the groups as node attributes.</summary>
    public PartitionFormat Format { get; init; }

    /// <summary>Adds the nodes' attributes to JSON, and those and their types to CSV. GraphML and GEXF always have them.</summary>
    public bool Attributes { get; init; }

    /// <summary>Adds to a sample's JSON or CSV the share of the draws in which each node was in its level-1 group.</summary>
    public bool Certainty { get; init; }

    public void Validate()
    {
        if (Certainty && Format is PartitionFormat.Graphml or PartitionFormat.Gexf)
        {
            throw new InvalidInputException(
                "invalid-option", "certainty is given only in the formats json and csv. Set format=json or format=csv.");
        }
    }
}
