using Sbm.Api.Http;
using Sbm.Engine.Formats;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Results;

/// <summary>What every kind of job answers. For a comparison, the groups are those of the model with the shortest description.</summary>
internal static class CommonAnswers
{
    public static IReadOnlyList<Answer> All { get; } =
    [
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
        new Answer<FinishedJob, NoQuery>("methods", "GetMethods", "Write a methods paragraph for a paper", MethodsAsync)
        {
            Shape = typeof(MethodsResponse),
            Saved = Answer.Once,
        },
    ];

    private static async Task<Reply> PartitionAsync(FittedJob job, PartitionQuery query)
    {
        query.Validate();
        if (query.Certainty)
        {
            job.Require(JobKind.Sample);
        }

        var fitted = await (query.Certainty ? job.WithCertaintyAsync() : job.FittedAsync());
        var (network, hierarchy, depth) = (fitted.Network, fitted.Hierarchy, fitted.Levels.Count);
        return query.Format switch
        {
            PartitionFormat.Csv => Reply.Csv("partition", NodeTable.Of(fitted, query.Attributes)),
            PartitionFormat.Graphml => new(Download.GraphMl, "partition.graphml", stream => PartitionWriter.WriteGraphMl(stream, network, hierarchy, depth)),
            PartitionFormat.Gexf => new(Download.Gexf, "partition.gexf", stream => PartitionWriter.WriteGexf(stream, network, hierarchy, depth)),
            _ => Reply.Json(PartitionResponse.Of(fitted, query.Attributes)),
        };
    }

    private static async Task<Reply> BlocksAsync(FittedJob job, BlocksQuery query)
    {
        var fitted = await job.FittedAsync();
        var division = query.DivisionOf(fitted);
        return query.Format == TableFormat.Csv
            ? Reply.Csv("blocks", BlocksResponse.TableOf(fitted, division))
            : Reply.Json(BlocksResponse.Of(fitted, division, query.Members));
    }

    private static async Task<Reply> GroupsAsync(FittedJob job, GroupsQuery query)
    {
        var fitted = await job.WithCertaintyAsync();
        var groups = GroupsResponse.Of(fitted, query.DivisionOf(fitted));
        return query.Format == TableFormat.Csv ? Reply.Csv("groups", groups.ToTable()) : Reply.Json(groups);
    }

    private static async Task<Reply> AttributesAsync(FittedJob job, GroupsQuery query)
    {
        var (result, fitted) = (await job.GroupsResultAsync(), await job.FittedAsync());
        var attributes = AttributesResponse.Of(fitted, query.DivisionOf(fitted), result.DescriptionLength.Bits, result.OneGroupBits);
        return query.Format == TableFormat.Csv ? Reply.Csv("attributes", attributes.ToTable()) : Reply.Json(attributes);
    }

    private static async Task<Reply> MethodsAsync(FinishedJob job, NoQuery _)
    {
        var isComparison = job.Kind == JobKind.Compare;
        var warnings = isComparison ? (await job.ReadAsync(CompareJob.Odds)).Warnings : (await job.FitAsync()).Warnings;
        var result = isComparison ? null : await job.GroupsResultAsync();
        var isCutShort = warnings.Any(warning => warning.Code == "stopped-early");
        return Reply.Json(MethodsResponse.Of(await job.NetworkAsync(), job.Options, result, isCutShort));
    }
}
