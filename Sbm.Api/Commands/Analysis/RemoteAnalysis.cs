using Sbm.Api.Http;
using Sbm.Api.Jobs;
using Sbm.Api.Networks;
using Sbm.Api.Results;
using Sbm.Jobs;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Commands.Analysis;

/// <summary>Runs the job on a service, where the network and the job stay afterwards.</summary>
internal sealed class RemoteAnalysis(string url, IKindOfAnalysis analysis, NetworkInput input, Messages messages) : IAnalysis
{
    private readonly ServerConnection server = new(url, messages);
    private string? network;

    public async Task<NetworkFacts> ReadAsync()
    {
        var parameters = input.ReadingFields
            .Select(field => KeyValuePair.Create(field.Key, (string?)field.Value.ToString()))
            .Append(new("name", NetworkRoutes.Label(input.Name)));

        // The server can refuse a key or a size before the whole file is on its way.
        var answer = await server.SendAsync(
            () => new(HttpMethod.Post, $"v1/networks{QueryString.Create(parameters)}") { Content = Upload(), Headers = { ExpectContinue = true } },
            once: true);
        network = $"v1/networks/{server.Parse<Identified>(answer).Id}";
        return server.Parse<NetworkFacts>(answer);
    }

    public async Task<FittedJob> RunAsync(JobOrder jobOrder, CancellationToken stopEarly)
    {
        var key = Guid.NewGuid().ToString();
        var state = server.Parse<JobState>(await server.SendAsync(() => new(HttpMethod.Post, $"{network}/{analysis.Kind.Name()}")
        {
            Content = JsonContent.Create(jobOrder.Fields, options: ApiJson.Options),
            Headers = { { "Idempotency-Key", key } },
        }));
        var job = $"v1/jobs/{state.Id}";
        messages.Note($"The job is {new Uri(server.Address, job)}");

        var askedToStop = false;
        while (state.Status is JobStatus.Queued or JobStatus.Running)
        {
            messages.Progress(state.Progress.Phase, state.Progress.Fraction, state.Progress.BestBits);
            if (stopEarly.IsCancellationRequested && !askedToStop)
            {
                // A job that has not begun has no best so far.
                await server.SendAsync(() => new(HttpMethod.Post, $"{job}/{(state.Status == JobStatus.Queued ? "cancel" : "stop")}"));
                askedToStop = true;
            }

            state = server.Parse<JobState>(await server.SendAsync(() => new(HttpMethod.Get, job) { Headers = { { "Prefer", "wait=0.5" } } }));
        }

        return state.Status == JobStatus.Succeeded
            ? new RemoteJob(analysis.Kind, server, network!, job)
            : throw new CommandException(askedToStop ? ExitCode.Interrupted : ExitCode.Failure, state.Error?.Detail ?? "The job was cancelled.");
    }

    public void Dispose() => server.Dispose();

    private HttpContent Upload() => input.Nodes is null
        ? new StreamContent(input.File)
        : new MultipartFormDataContent { { new StreamContent(input.File), "file" }, { new StreamContent(input.Nodes), "nodes" } };

    private sealed class RemoteJob(JobKind kind, ServerConnection server, string networkPath, string jobPath) : DownloadedJob(kind)
    {
        public override Task<object> GetAsync(string route, Type shape) => server.GetAsync($"{jobPath}/{route}", shape);

        protected override async Task<Stream> OpenNetworkAsync() =>
            new MemoryStream(await server.SendAsync(() => new(HttpMethod.Get, $"{networkPath}/edges?format=json")));
    }

    private sealed record Identified(string Id);

    private sealed record JobState(string Id, JobStatus Status, JobProgress Progress, JobError? Error);
}
