using Microsoft.Extensions.DependencyInjection;
using Sbm.Api.Hosting;
using Sbm.Benchmarks.Service;
using Sbm.Jobs.Storage;
using Sbm.Tests.Formats;
using Sbm.Tests.Service;

namespace Sbm.Tests.Faults;

public sealed class MemoryTests
{
    [Fact]
    public async Task Long_attributes_do_not_fill_a_small_heap_and_a_file_that_would_is_refused_alone()
    {
        await using var installation = await Installation.CreateAsync(durable: false);
        installation.Settings["DOTNET_GCHeapHardLimit"] = $"{160 << 20:X}";
        var client = (await installation.StartApiAsync(runsJobs: true)).Http;
        var nodes = Enumerable.Range(0, 3000).Select(node => $"n{node}").ToList();
        var wordy = System.Text.Json.JsonSerializer.Serialize(new
        {
            nodes,
            edges = nodes.Zip(nodes.Skip(1), (source, target) => new[] { source, target }),
            attributes = new { text = nodes.Select(node => node + new string('x', 1500)) },
        });
        for (var upload = 0; upload < 20; upload++)
        {
            await client.UploadAsync(wordy);
        }

        var network = await client.UploadAsync(Cliques.Three);
        var rows = Files.Gzip(Files.Utf8(string.Concat(Enumerable.Range(0, 3_000_000).Select(row => $"node {row},other {row}\n"))));
        foreach (var path in new[] { "/v1/networks", $"{network}/attributes" })
        {
            var tooLarge = client.CallAsync(HttpMethod.Post, path, new ByteArrayContent(rows));
            do
            {
                await client.RunJobAsync(network, "fit", """{"effort": "fast"}""");
            }
            while (!tooLarge.IsCompleted);
            (await tooLarge).ExpectProblem(507, "out-of-memory");
        }

        await client.RunJobAsync(network, "fit");
    }

    [Fact]
    public async Task A_network_is_charged_for_its_text_also_when_it_is_loaded()
    {
        await using var service = await TestService.StartAsync(role: ServiceRole.Api);
        var cache = service.App.Services.GetRequiredService<NetworkCache>();
        var network = await service.Client.UploadAsync(string.Concat(Enumerable.Range(0, 500).Select(node => $"{node}{new string('x', 1000)},hub\n")));
        var charged = cache.Bytes;

        cache.Clear();
        (await service.Client.FetchAsync($"{network}/edges")).Expect(200);

        Assert.InRange(charged, 500 * 2000, 500 * 3000);
        Assert.Equal(charged, cache.Bytes);
    }

    [Fact]
    public async Task A_shortage_that_the_runtime_would_remember_stops_the_service()
    {
        await using var service = await TestService.StartAsync(role: ServiceRole.Api);
        var (watch, stopping) = (service.App.Services.GetRequiredService<MemoryWatch>(), service.App.Lifetime.ApplicationStopping);

        Assert.False(watch.Explains(new InvalidOperationException()));
        Assert.True(watch.Explains(new AggregateException(new InsufficientMemoryException())));
        Assert.False(stopping.IsCancellationRequested);
        Assert.True(watch.Explains(new TypeInitializationException("Table", new InsufficientMemoryException())));
        Assert.True(stopping.IsCancellationRequested);
    }
}
