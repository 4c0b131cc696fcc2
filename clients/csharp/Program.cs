// Previews, uploads and fits a network through the client that NSwag generates from openapi.yaml.
using Sbm.Client;

if (args is not [var url, var path])
{
    Console.Error.WriteLine("Give the address of a service, and a network file. If the service needs a key, put that in SBM_KEY.");
    return 2;
}

using var http = new HttpClient();
if (Environment.GetEnvironmentVariable("SBM_KEY") is { Length: > 0 } key)
{
    http.DefaultRequestHeaders.Authorization = new("Bearer", key);
}

var sbm = new SbmClient(url, http);
try
{
    var preview = await sbm.UploadNetworkAsync(file: NetworkFile(), preview: true);
    Console.WriteLine($"Edges run from the column {preview.SourceColumn} to the column {preview.TargetColumn}.");

    var network = await sbm.UploadNetworkAsync(file: NetworkFile());
    Console.WriteLine($"Stored {network.Name}: {network.NodeCount} nodes, {network.EdgeCount} edges.");

    var fit = await FinishAsync(await sbm.FitAsync(network.Id!.Value, body: new() { Seed = 1 }));
    var (result, partition) = (await sbm.GetResultAsync(fit), await sbm.GetPartitionAsync(fit));
    Console.WriteLine($"{partition.Nodes.Count} nodes are in {result.GroupCounts.First()} groups.");

    using var figure = await sbm.GetFigureAsync(fit, "matrix");
    using var drawing = new StreamReader(figure.Stream);
    Console.WriteLine($"The figure has {(await drawing.ReadToEndAsync()).Length} characters.");

    var request = new CompareRequest { Seed = 1, Effort = CompareRequestEffort.Fast, Evidence = false };
    var comparison = await FinishAsync(await sbm.CompareAsync(network.Id.Value, body: request));
    Console.WriteLine((await sbm.GetComparisonAsync(comparison)).Verdict);
    return 0;
}
catch (ApiException<Problem> refusal)
{
    Console.Error.WriteLine($"{refusal.Result.Code}: {refusal.Result.Detail}");
    return 1;
}

FileParameter NetworkFile() => new(File.OpenRead(path), Path.GetFileName(path));

async Task<Guid> FinishAsync(JobResponse job)
{
    while (job.Status is JobResponseStatus.Queued or JobResponseStatus.Running)
    {
        job = await sbm.GetJobAsync(job.Id, prefer: "wait=60");
    }

    return job.Id;
}
