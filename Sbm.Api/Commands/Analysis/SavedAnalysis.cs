using Sbm.Api.Networks;
using Sbm.Api.Results;
using Sbm.Jobs;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Commands.Analysis;

/// <summary>Runs nothing, and takes the job from an earlier .zip output.</summary>
internal sealed class SavedAnalysis(IKindOfAnalysis analysis, NetworkInput input) : IAnalysis
{
    private readonly ResultArchive archive = ResultArchive.Open(analysis.Kind, input.File, input.FileName ?? "The input");

    public async Task<NetworkFacts> ReadAsync()
    {
        var saved = (await archive.GetAsync<OfKind>("result")).Kind;
        return saved == analysis.Kind
            ? await archive.GetAsync<NetworkFacts>(ResultArchive.FactsRoute)
            : throw new CommandException(ExitCode.Usage, $"Another command saved this result. Open it with sbm {saved.Name()}.");
    }

    public Task<FittedJob> RunAsync(JobOrder job, CancellationToken stopEarly) => Task.FromResult<FittedJob>(archive);

    public void Dispose() => archive.Dispose();

    private sealed record OfKind(JobKind Kind);
}
