using Sbm.Api.Commands.Analysis;
using Sbm.Api.Results;
using Sbm.Engine.Explanation;
using Sbm.Engine.Formats.Writing;

namespace Sbm.Api.Kinds.Predict;

/// <summary>A prediction's three lists, with the best hierarchy of the whole network.</summary>
internal sealed record PredictionOutcome(FittedNetwork Fitted, ResultResponse Result) : GroupsOutcome(Fitted, Result)
{
    public required IEnumerable<Link> Missing { get; init; }

    public required IEnumerable<Link> Doubtful { get; init; }

    public required IEnumerable<Link> Pairs { get; init; }

    protected override IEnumerable<object> Answers => [.. base.Answers, new { Missing, Doubtful, Pairs }];

    private (string Name, IEnumerable<Link> Links)[] Lists => [("pairs", Pairs), ("missing", Missing), ("doubtful", Doubtful)];

    /// <summary>One table, whose first column names the list. What the user asked about comes first.</summary>
    public override void WriteTable(Stream stream)
    {
        using var csv = new CsvWriter(stream);
        csv.WriteRow(["list", .. Link.Header]);
        foreach (var (name, links) in Lists)
        {
            foreach (var link in links)
            {
                csv.WriteRow([name, .. link.Cells()]);
            }
        }
    }
}
