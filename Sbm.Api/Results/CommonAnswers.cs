using Sbm.Api.Http;
using Sbm.Api.Networks;
using Sbm.Api.Results.Methods;
using Sbm.Engine.Checking;
using Sbm.Engine.Formats.Writing;
using Sbm.Engine.Networks;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Results;

/// <summary>What every kind of job answers. For a comparison, the groups are those of the model with the shortest description.</summary>
internal static class CommonAnswers
{
    public static IReadOnlyList<Answer> All { get; } =
    [
        new Answer<FittedJob, CommunitiesQuery>("communities", "GetCommunities", "Show the communities, and how far to trust them", CommunitiesAsync)
        {
            Description = "A community is a set of nodes that link mostly to each other. The first request finds them, and later ones are quick.",
            Shape = typeof(CommunitiesResponse),
            Files = [Download.Csv],
            Saved = Answer.Once,
        },
        new Answer<FittedJob, PartitionQuery>("partition", "GetPartition", "Download the group of every node", PartitionAsync)
        {
            Shape = typeof(PartitionResponse),
            Files = [Download.Csv, Download.GraphMl, Download.Gexf],
        },
        new Answer<FittedJob, BlocksQuery>("blocks", "GetBlocks", "Show a level's groups, and the edge counts between them", BlocksAsync)
        {
            Shape = typeof(BlocksResponse),
            Files = [Download.Csv],
            Saved = Answer.EachLevel,
        },
        new Answer<FittedJob, GroupsQuery>("groups", "GetGroups", "Describe each group of a level in a few sentences", GroupsAsync)
        {
            Shape = typeof(GroupsResponse),
            Files = [Download.Csv],
            Saved = Answer.EachLevel,
        },
        new Answer<FittedJob, GroupsQuery>("attributes", "GetAttributes", "Set the nodes' attributes against the groups", AttributesAsync)
        {
            Shape = typeof(AttributesResponse),
            Files = [Download.Csv],
            Saved = Answer.EachLevel,
        },
        new Answer<FittedJob, NodesQuery>("nodes", "GetNodes", "Show each node's position, with the hubs and the brokers", NodesAsync)
        {
            Shape = typeof(NodesResponse),
            Files = [Download.Csv],
        },
        new Answer<FittedJob, CheckQuery>("check", "GetCheck", "Set the network beside draws from its fit", CheckAsync)
        {
            Description = "It counts triangles, self-loops, and parallel and reciprocated edges, to show what the groups do not explain.",
            Shape = typeof(CheckResponse),
            Files = [Download.Csv],
        },
        new Answer<FittedJob, DrawQuery>("draw", "GetDraw", "Download a network that is drawn from the fit", GenerateRoute.DownloadAsync)
        {
            Description = "It is the network that generate would store with the same seed.",
            Shape = typeof(EdgesResponse),
            Files = [Download.Csv],
        },
        new Answer<FinishedJob, CountQuery>("methods", "GetMethods", "Write a methods paragraph for a paper", MethodsAsync)
        {
            Shape = typeof(MethodsResponse),
            Saved = Answer.Once,
        },
        .. ChangeAnswers.All,
    ];

    private static async Task<Reply> CommunitiesAsync(FittedJob job, CommunitiesQuery query)
    {
        var found = await job.CommunitiesAsync(query.Count);
        var communities = new CommunitiesResponse(await job.WithCertaintyAsync(), found, job.NamesIn(query.AsDivision));
        return query.Format == TableFormat.Csv ? Reply.Csv("communities", communities.ToTable()) : Reply.Json(communities);
    }

    private static async Task<Reply> NodesAsync(FittedJob job, NodesQuery query)
    {
        var fitted = await job.WithCertaintyAsync();
        var division = await query.DivisionOfAsync(job, fitted);
        var nodes = NodesResponse.Of(fitted, division, query);
        return query.Format == TableFormat.Csv ? Reply.Csv("nodes", nodes.ToTable().WithNames("group", division.Names)) : Reply.Json(nodes);
    }

    private static async Task<Reply> PartitionAsync(FittedJob job, PartitionQuery query)
    {
        query.ValidateFormat();
        if (query.Certainty)
        {
            job.Require(JobKind.Sample);
        }

        var fitted = await (query.Certainty ? job.WithCertaintyAsync() : job.FittedAsync());
        var communities = await query.CommunitiesOfAsync(job, fitted);
        (string, int[])[] Columns() => [.. NodeTable.Divisions(fitted, communities).Select(column => (column.Name, column.Division.Membership))];
        Network Named() => NodeTable.WithNames(fitted, communities);
        return query.Format switch
        {
            PartitionFormat.Csv => Reply.Csv("partition", NodeTable.Of(fitted, query.Attributes, communities)),
            PartitionFormat.Graphml => new(Download.GraphMl, "partition.graphml", stream => XmlExport.WriteGraphMl(stream, Named(), Columns())),
            PartitionFormat.Gexf => new(Download.Gexf, "partition.gexf", stream => XmlExport.WriteGexf(stream, Named(), Columns())),
            _ => Reply.Json(PartitionResponse.Of(fitted, query.Attributes) with
            {
                Community = communities?.Membership,
                GroupNames = NodeTable.Named(fitted, communities).ToDictionary(column => column.Name, column => column.Division.Names) is { Count: > 0 } names
                    ? names
                    : null,
            }),
        };
    }

    private static async Task<Reply> BlocksAsync(FittedJob job, BlocksQuery query)
    {
        var fitted = await job.FittedAsync();
        var division = await query.DivisionOfAsync(job, fitted);
        return query.Format == TableFormat.Csv
            ? Reply.Csv("blocks", BlocksResponse.TableOf(fitted, division).WithNames("source", division.Names).WithNames("target", division.Names))
            : Reply.Json(BlocksResponse.Of(fitted, division, query.Members));
    }

    private static async Task<Reply> GroupsAsync(FittedJob job, GroupsQuery query)
    {
        var fitted = await job.WithCertaintyAsync();
        var division = await query.DivisionOfAsync(job, fitted);
        var groups = GroupsResponse.Of(fitted, division);
        return query.Format == TableFormat.Csv ? Reply.Csv("groups", groups.ToTable().WithNames("group", division.Names)) : Reply.Json(groups);
    }

    private static async Task<Reply> AttributesAsync(FittedJob job, GroupsQuery query)
    {
        var (result, fitted) = (await job.GroupsResultAsync(), await job.FittedAsync());
        var division = await query.DivisionOfAsync(job, fitted);
        var attributes = AttributesResponse.Of(fitted, division, result);
        return query.Format == TableFormat.Csv ? Reply.Csv("attributes", attributes.ToTable().WithNames("group", division.Names)) : Reply.Json(attributes);
    }

    private static async Task<Reply> CheckAsync(FittedJob job, CheckQuery query)
    {
        var fitted = await job.FittedAsync();
        var (draws, statistics) = PredictiveCheck.Run(fitted.Network, fitted.Hierarchy, fitted.Model, query.Seed, job.Cancellation);
        var check = new CheckResponse(draws, statistics);
        return query.Format == TableFormat.Csv ? Reply.Csv("check", check.ToTable()) : Reply.Json(check);
    }

    private static async Task<Reply> MethodsAsync(FinishedJob job, CountQuery query) => Reply.Json(await MethodsResponse.OfAsync(job, query.Count));
}
