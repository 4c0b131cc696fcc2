using Sbm.Api.Results;
using Sbm.Engine.Explanation;
using Sbm.Engine.Formats;
using Sbm.Engine.Model;

namespace Sbm.Api.Commands.Analysis;

/// <summary>The API's answers about a job that has succeeded, from a server or from an archive.</summary>
internal abstract class JobAnswers
{
    /// <summary>The answer of a route under the job, such as <c>result</c>.</summary>
    public abstract Task<T> GetAsync<T>(string route);

    /// <summary>The result of a job that found groups, and the network with them.</summary>
    public async Task<(FittedNetwork Fitted, ResultResponse Result)> GroupsAsync(
        Func<ResultResponse, Task<Certainty>>? certaintyOf = null)
    {
        var result = await GetAsync<ResultResponse>("result");
        var hierarchy = Hierarchy.FromLevels([.. (await GetAsync<PartitionResponse>(GroupsOutcome.PartitionRoute)).Levels]);
        var certainty = certaintyOf is null ? null : await certaintyOf(result);
        await using var edges = await OpenNetworkAsync();
        var network = NetworkReader.Read(edges).Network;
        return (new FittedNetwork(network, hierarchy, result.UsedModel) { Certainty = certainty }, result);
    }

    /// <summary>The network as it was read for the job, perhaps by another release than ours.</summary>
    protected abstract Task<Stream> OpenNetworkAsync();
}
