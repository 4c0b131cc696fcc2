using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using Sbm.Api.Http;
using Sbm.Api.Models;
using Sbm.Api.OpenApi;
using Sbm.Api.Results;
using Sbm.Jobs;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Kinds.Sample;

/// <summary>What only a sample has.</summary>
internal static class PosteriorRoutes
{
    public static void MapPosterior(this IEndpointRouteBuilder job)
    {
        job.MapGet("/marginals", MarginalsAsync).WithName("GetMarginals").WithSummary("Show how sure a sample is of each node's group").Answers<MarginalsResponse>(Download.Csv);
        job.MapGet("/edge-marginals", EdgeMarginalsAsync).WithName("GetEdgeMarginals").WithSummary("Show the joint groups of each adjacent pair in a sample")
            .Answers<EdgeMarginalsResponse>(Download.Csv);
        job.MapGet("/trace", TraceAsync).WithName("GetTrace").WithSummary("Show the course of a sample's chains").Answers<TraceResponse>(Download.Csv);
        job.MapGet("/samples", SamplesAsync).WithName("GetSamples").WithSummary("Download every draw of a sample that kept them")
            .WithDescription("One line of JSON for each draw, with its chain, its bits and its levels. Each draw has its own numbering of groups.")
            .AnswersFile(Download.JsonLines);
    }

    private static async Task<IResult> MarginalsAsync(Guid id, Query<MarginalsQuery> query, JobResults results, HeavyWork heavyWork, CancellationToken cancellation)
    {
        var job = await results.FindAsync(id, cancellation);
        var (marginals, names) = (await job.ReadAsync(SampleJob.Marginals), (await job.NetworkAsync()).NodeNames);
        var (level, wanted) = (query.Value.Level, query.Value.Node);
        var levelIndex = ShownLevels.IndexOf(level, marginals.LevelCount);
        var nodes = Enumerable.Range(0, names.Count).Where(node => wanted is null || names[node] == wanted);
        if (!nodes.Any())
        {
            throw new ProblemException(404, "node-not-found", $"The network has no node named {wanted}. Names must match exactly; the job's partition lists them.");
        }

        double? Error(int node, int group) => marginals.StandardError(node, group, levelIndex);
        if (query.Value.Format == TableFormat.Csv)
        {
            string[] header = ["node", "group", "probability", "standardError"];
            var rows =
                from node in nodes
                from cell in marginals.Of(node, levelIndex)
                select new object[] { names[node], cell.Group, cell.Probability, OrBlank(Error(node, cell.Group)) };
            var width = query.Value.Errors ? header.Length : header.Length - 1;
            return await job.CsvAsync("marginals", header[..width], rows.Select(row => row[..width]), heavyWork, cancellation);
        }

        var response = MarginalsResponse.Of(marginals, level, names, nodes);
        return await heavyWork.RenderJsonAsync(job.Size, () => response, cancellation);
    }

    private static async Task<IResult> EdgeMarginalsAsync(
        Guid id, Query<ErrorsQuery> query, JobResults results, HeavyWork heavyWork, CancellationToken cancellation)
    {
        var job = await results.FindAsync(id, cancellation);
        var (marginals, names) = (await job.ReadAsync(SampleJob.EdgeMarginals), (await job.NetworkAsync()).NodeNames);
        var response = EdgeMarginalsResponse.Of(marginals, names);
        if (query.Value.Format != TableFormat.Csv)
        {
            return await heavyWork.RenderJsonAsync(job.Size, () => response, cancellation);
        }

        string[] header = ["first", "second", "firstGroup", "secondGroup", "probability", "together", "standardError"];
        var rows =
            from pair in response.Pairs
            from cell in pair.Joint
            select new object[]
            {
                pair.First, pair.Second, cell.FirstGroup, cell.SecondGroup, cell.Probability,
                OrBlank(pair.Together), OrBlank(pair.StandardError),
            };
        var width = query.Value.Errors ? header.Length : header.Length - 2;
        return await job.CsvAsync("edge-marginals", header[..width], rows.Select(row => row[..width]), heavyWork, cancellation);
    }

    private static object OrBlank(double? value) => value is { } known ? known : "";

    private static async Task<IResult> TraceAsync(Guid id, Query<TableQuery> query, JobResults results, HeavyWork heavyWork, CancellationToken cancellation)
    {
        var job = await results.FindAsync(id, cancellation);
        var chains = await job.ReadAsync(SampleJob.Trace);
        return await (query.Value.Format == TableFormat.Csv
            ? job.CsvAsync("trace", ["chain", "draw", "bits", "groups"], chains.SelectMany(
                (trace, chain) => trace.Bits.Select((bits, draw) => new object[] { chain, draw, bits, trace.Groups[draw] })), heavyWork, cancellation)
            : heavyWork.RenderJsonAsync(job.Size, () => new TraceResponse(chains), cancellation));
    }

    private static async Task<IResult> SamplesAsync(Guid id, JobResults results, HeavyWork heavyWork, CancellationToken cancellation)
    {
        var job = await results.FindAsync(id, cancellation);
        if (job.Options is SampleJob { Sample.KeepSamples: false })
        {
            throw new RefusedException(
                Obstacle.Conflict, "samples-not-kept", "This job did not keep its draws. Sample again with keepSamples set to true.");
        }

        var samples = await job.ReadAsync(SampleJob.Samples);
        return await heavyWork.RenderAsync(job.Size, Download.JsonLines, $"{job.NetworkName}-samples.ndjson", stream =>
        {
            foreach (var (chain, bits, hierarchy) in samples.Draws())
            {
                JsonSerializer.Serialize(stream, new DrawResponse(chain, bits, hierarchy.Levels.Take(hierarchy.ShownDepth(job.Options.Model))), ApiJson.Options);
                stream.Write("\n"u8);
            }
        }, cancellation);
    }
}

internal record ErrorsQuery : TableQuery
{
    /// <summary>Whether a CSV has the standard errors as further columns. JSON always has them.</summary>
    public bool Errors { get; init; }
}

internal sealed record MarginalsQuery : ErrorsQuery
{
    /// <summary>The level, where 1 groups the nodes.</summary>
    [Range(1, int.MaxValue)]
    public int Level { get; init; } = 1;

    /// <summary>Shows only the node, or nodes, with exactly this name. By default, all.</summary>
    public string? Node { get; init; }
}
