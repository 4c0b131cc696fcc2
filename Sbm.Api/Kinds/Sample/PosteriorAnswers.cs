using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using Sbm.Api.Commands.Analysis;
using Sbm.Api.Http;
using Sbm.Api.Results;
using Sbm.Engine.Explanation;
using Sbm.Jobs;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Kinds.Sample;

/// <summary>What only a sample has.</summary>
internal static class PosteriorAnswers
{
    public static IReadOnlyList<Answer> All { get; } =
    [
        new AnswerOfRun(new Answer<FittedJob, MarginalsQuery>("marginals", "GetMarginals", "Show how sure a sample is of each node's group", MarginalsAsync)
        {
            Shape = typeof(MarginalsResponse),
            Files = [Download.Csv],
            Saved = Answer.EachLevel,
        }),
        new Answer<FinishedJob, ErrorsQuery>(
            "edge-marginals", "GetEdgeMarginals", "Show the joint groups of each adjacent pair in a sample", EdgeMarginalsAsync)
        {
            Shape = typeof(EdgeMarginalsResponse),
            Files = [Download.Csv],
            Saved = Answer.Once,
        },
        new Answer<FinishedJob, TableQuery>("trace", "GetTrace", "Show the course of a sample's chains", TraceAsync)
        {
            Shape = typeof(TraceResponse),
            Files = [Download.Csv],
            Saved = Answer.Once,
        },
        new Answer<FinishedJob, NoQuery>("samples", "GetSamples", "Download every draw of a sample that kept them", SamplesAsync)
        {
            Description = "One line of JSON for each draw, with its chain, its bits and its levels. Each draw has its own numbering of groups.",
            Files = [Download.JsonLines],
        },
    ];

    private static async Task<Reply> MarginalsAsync(FittedJob job, MarginalsQuery query)
    {
        query.Validate(query.Level);
        var level = query.By is null ? query.Level ?? 1 : 0;
        var (certainty, names) = query.By is null ? await OfLevelAsync((FinishedJob)job, level) : await OfCommunitiesAsync(job, query);
        var nodes = NodesResponse.Named(names, query.Node is null ? null : [query.Node]);
        if (query.Format != TableFormat.Csv)
        {
            return Reply.Json(MarginalsResponse.Of(certainty, level, names, nodes));
        }

        string[] header = ["node", "group", "probability", "standardError"];
        var rows =
            from node in nodes
            from cell in certainty.MarginalOf(node)
            select new object?[] { names[node], cell.Group, cell.Probability, certainty.StandardErrorOf?.Invoke(node, cell.Group) };
        var width = query.Errors ? header.Length : header.Length - 1;
        return Reply.Csv("marginals", new Table(header[..width], rows.Select(row => row[..width])).WithNames("group", job.NamesIn(query.DivisionAt(level))));
    }

    /// <summary>The draws may have more levels than the best hierarchy.</summary>
    private static async Task<(Certainty, IReadOnlyList<string>)> OfLevelAsync(FinishedJob job, int level) =>
        ((await job.CertaintiesAsync()).AtLevel(level), (await job.NetworkAsync()).NodeNames);

    private static async Task<(Certainty, IReadOnlyList<string>)> OfCommunitiesAsync(FittedJob job, MarginalsQuery query)
    {
        job.Require(JobKind.Sample);
        var fitted = await job.WithCertaintyAsync();
        return ((await query.CommunitiesOfAsync(job, fitted))!.Certainty ?? new(_ => []), fitted.Network.NodeNames);
    }

    private static async Task<Reply> EdgeMarginalsAsync(FinishedJob job, ErrorsQuery query)
    {
        var response = EdgeMarginalsResponse.Of(await job.ReadAsync(SampleJob.EdgeMarginals), (await job.NetworkAsync()).NodeNames);
        if (query.Format != TableFormat.Csv)
        {
            return Reply.Json(response);
        }

        string[] header = ["first", "second", "firstGroup", "secondGroup", "probability", "together", "standardError"];
        var rows =
            from pair in response.Pairs
            from cell in pair.Joint
            select new object?[] { pair.First, pair.Second, cell.FirstGroup, cell.SecondGroup, cell.Probability, pair.Together, pair.StandardError };
        var width = query.Errors ? header.Length : header.Length - 2;
        return Reply.Csv("edge-marginals", new(header[..width], rows.Select(row => row[..width])));
    }

    private static async Task<Reply> TraceAsync(FinishedJob job, TableQuery query)
    {
        var chains = await job.ReadAsync(SampleJob.Trace);
        var rows = chains.SelectMany((trace, chain) => trace.Bits.Select((bits, draw) => new object[] { chain, draw, bits, trace.Groups[draw] }));
        return query.Format == TableFormat.Csv
            ? Reply.Csv("trace", new(["chain", "draw", "bits", "groups"], rows))
            : Reply.Json(new TraceResponse(chains));
    }

    private static async Task<Reply> SamplesAsync(FinishedJob job, NoQuery _)
    {
        if (job.Options is SampleJob { Sample.KeepSamples: false })
        {
            throw new RefusedException(Obstacle.Conflict, "samples-not-kept", "This job did not keep its draws. Sample again with keepSamples=true.");
        }

        var samples = await job.ReadAsync(SampleJob.Samples);
        return new(Download.JsonLines, "samples.ndjson", stream =>
        {
            foreach (var (chain, bits, hierarchy) in samples.Draws())
            {
                var levels = hierarchy.Levels.Take(hierarchy.ShownDepth(job.Options.Model));
                JsonSerializer.Serialize(stream, new DrawResponse(chain, bits, levels), ApiJson.Options);
                stream.Write("\n"u8);
            }
        });
    }
}

internal sealed record ErrorsQuery : TableQuery
{
    /// <summary>Whether a CSV has the standard errors as further columns. JSON always has them.</summary>
    public bool Errors { get; init; }
}

internal sealed record MarginalsQuery : ByQuery
{
    /// <summary>JSON, or CSV with a row for each probability.</summary>
    public TableFormat Format { get; init; }

    /// <summary>Whether a CSV has the standard errors as a further column. JSON always has them, but communities have none.</summary>
    public bool Errors { get; init; }

    /// <summary>The level, where 1 groups the nodes. By default 1.</summary>
    [Range(1, int.MaxValue)]
    public int? Level { get; init; }

    /// <summary>Shows only the node, or nodes, with exactly this name. By default, all.</summary>
    public string? Node { get; init; }
}
