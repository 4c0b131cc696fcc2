using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Sbm.Engine.Formats;
using Sbm.Engine.Networks;

namespace Sbm.Benchmarks.Service;

/// <summary>A client of an sbm process. Networks and jobs are known by their paths.</summary>
internal sealed partial class ServiceClient(Uri address, ChildProcess process) : IAsyncDisposable
{
    public const string AnyPort = "http://127.0.0.1:0";

    public HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };

    /// <summary>Waits until the process says where it serves.</summary>
    public static async Task<ServiceClient> OfAsync(ChildProcess process) => new(new Uri(await process.LineAfterAsync("Sbm is serving at")), process);

    public static bool HasEnded(JsonNode job) => (string?)job["status"] is not ("queued" or "running");

    public async Task<string> UploadAsync(Network network)
    {
        using var file = new MemoryStream();
        NetworkWriter.WriteJson(file, network);
        using var content = new ByteArrayContent(file.ToArray());
        return await UploadAsync(content);
    }

    public async Task<string> UploadAsync(HttpContent file) => $"/v1/networks/{(await ReadAsync(await Http.PostAsync("/v1/networks", file)))["id"]}";

    /// <summary>Under an idempotency key, it is repeated through an outage.</summary>
    public async Task<string> SubmitAsync(string network, string kind, object options, string? idempotencyKey = null)
    {
        var job = await Poll.UntilAsync($"the service to accept a {kind}", async () =>
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, $"{network}/{kind}") { Content = JsonContent.Create(options) };
            request.Headers.Add("Idempotency-Key", idempotencyKey ?? Guid.NewGuid().ToString());
            using var response = await Http.SendAsync(request);
            return idempotencyKey is not null && response.StatusCode == HttpStatusCode.ServiceUnavailable ? null : await ReadAsync(response);
        });
        return $"/v1/jobs/{job["id"]}";
    }

    public async Task<JsonNode> GetAsync(string path) => await ReadAsync(await Http.GetAsync(path));

    public async Task<JsonNode> PostAsync(string path, object? body = null) => await ReadAsync(await Http.PostAsJsonAsync(path, body ?? new { }));

    public Task<JsonNode> WaitForEndAsync(string job) => WaitAsync(job, "end", HasEnded, secondsBetweenLooks: 5);

    /// <summary>Waits, through any outage, until the job is as described.</summary>
    public Task<JsonNode> WaitAsync(string job, string what, Func<JsonNode, bool> holds, double secondsBetweenLooks = 0.1) => Poll.UntilAsync($"{job} to {what}", async () =>
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, job) { Headers = { { "Prefer", $"wait={secondsBetweenLooks}" } } };
        using var response = await Http.SendAsync(request);
        return response.StatusCode != HttpStatusCode.ServiceUnavailable && await ReadAsync(response) is var state && holds(state) ? state : null;
    });

    /// <summary>Waits for a job to succeed, and returns its findings as text with no ids in it, to compare with another job's.</summary>
    public async Task<string> FindingsAsync(string job)
    {
        var state = await WaitForEndAsync(job);
        if ((string?)state["status"] != "succeeded")
        {
            throw new InvalidOperationException($"The job did not succeed: {state.ToJsonString()}");
        }

        string[] views = (string?)state["kind"] switch
        {
            "sample" => ["result", "partition", "marginals", "trace"],
            "predict" => ["result", "partition", "links?list=missing", "links?list=doubtful"],
            _ => ["result", "partition", "communities"],
        };
        var answers = await Task.WhenAll(views.Select(view => TextAsync($"{job}/{view}")));
        return JobId().Replace(string.Join('\n', answers), "");
    }

    public ValueTask DisposeAsync()
    {
        Http.Dispose();
        return ValueTask.CompletedTask;
    }

    private static async Task<JsonNode> ReadAsync(HttpResponseMessage response)
    {
        using (response)
        {
            var text = await response.Content.ReadAsStringAsync();
            return response.IsSuccessStatusCode ? JsonNode.Parse(text)! : throw new HttpRequestException($"{response.RequestMessage!.RequestUri}: {text}");
        }
    }

    /// <summary>The cause of a 500 is only in the service's log.</summary>
    private async Task<string> TextAsync(string path)
    {
        using var response = await Http.GetAsync(path);
        var text = await response.Content.ReadAsStringAsync();
        return response.IsSuccessStatusCode ? text : throw new HttpRequestException($"{path}: {text}\n{string.Concat(process.Output.TakeLast(10_000))}");
    }

    [GeneratedRegex("\"jobId\":\"[^\"]*\"")]
    private static partial Regex JobId();
}
