using System.Globalization;
using Sbm.Api.Http;
using Sbm.Api.Results;
using Sbm.Engine.Networks;
using Sbm.Engine.Prediction;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Kinds.Predict;

/// <summary>What only a prediction has.</summary>
internal static class LinksAnswer
{
    public static Answer Links { get; } = new Answer<FinishedJob, LinksQuery>(
        "links", "GetLinks", "List a prediction's missing edges, its doubtful ones, or the pairs that it was given", LinksAsync)
    {
        Shape = typeof(LinksResponse),
        Files = [Download.Csv],
        Saved = _ => ["?list=pairs", "?list=missing", "?list=doubtful"],
    };

    private static async Task<Reply> LinksAsync(FinishedJob job, LinksQuery query)
    {
        var piece = query.List switch
        {
            LinkList.Missing => PredictJob.Missing,
            LinkList.Doubtful => PredictJob.Doubtful,
            _ => PredictJob.Pairs,
        };
        var links = Link.Named(await job.ReadAsync(piece), await job.NetworkAsync());
        return query.Format == TableFormat.Csv
            ? Reply.Csv(piece.Name, new(Link.Header, links.Select(link => link.Cells())))
            : Reply.Json(new LinksResponse(links));
    }
}

internal enum LinkList
{
    Missing,
    Doubtful,
    Pairs,
}

internal sealed record LinksQuery : IRequest
{
    /// <summary>The absent edges, likeliest first; the present ones, least likely first; or the pairs asked for, in their order.</summary>
    public LinkList List { get; init; }

    /// <summary>JSON, or CSV with a row for each pair.</summary>
    public TableFormat Format { get; init; }
}

/// <summary>One of a prediction's lists.</summary>
/// <param name="Links">Its pairs of nodes.</param>
internal sealed record LinksResponse(IEnumerable<Link> Links);

/// <summary>A pair of nodes, with what the rest of the network says of it.</summary>
/// <param name="Source">The name of one node: in a directed network, the one that the edge leaves.</param>
/// <param name="Target">The name of the other.</param>
/// <param name="Score">How many times as likely an edge is here as at an average absent pair, in odds. It is no probability.</param>
/// <param name="Present">Whether the network has the edge. It is then scored as if it had been left out.</param>
internal sealed record Link(string Source, string Target, double Score, bool Present)
{
    public static readonly string[] Header = ["source", "target", "score", "present"];

    public static IEnumerable<Link> Named(IEnumerable<ScoredPair> pairs, Network network) =>
        pairs.Select(pair => new Link(network.NodeNames[pair.Source], network.NodeNames[pair.Target], pair.Score, pair.Present));

    public string[] Cells() => [Source, Target, Score.ToString(CultureInfo.InvariantCulture), Present ? "true" : "false"];
}
