using Sbm.Api.Networks;
using Sbm.Api.Results;
using Sbm.Jobs;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Commands.Analysis;

/// <summary>Runs nothing, and takes the outcome from an earlier .zip output.</summary>
internal sealed class SavedAnalysis(Order order) : IAnalysis
{
    private readonly ResultArchive archive = ResultArchive.Open(order.File, order.FileName ?? "The input");

    public async Task<NetworkFacts> ReadAsync()
    {
        var kind = (await archive.GetAsync<OfKind>("result")).Kind;
        return kind == order.Analysis.Kind
            ? await archive.GetAsync<NetworkFacts>(ResultArchive.FactsRoute)
            : throw new CommandException(ExitCode.Usage, $"Another command saved this result. Open it with sbm {kind.Name()}.");
    }

    public Task<IOutcome> RunAsync(JobOrder job, CancellationToken stopEarly) => order.Analysis.DownloadAsync(archive);

    public Task<MethodsResponse> MethodsAsync(IOutcome outcome) => archive.GetAsync<MethodsResponse>("methods");

    public void Dispose() => archive.Dispose();

    private sealed record OfKind(JobKind Kind);
}
