using System.IO.Pipelines;
using Microsoft.Extensions.DependencyInjection;
using Sbm.Api.Hosting;
using Sbm.Api.Http;
using Sbm.Benchmarks.Service;
using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Formats;
using Sbm.Engine.Posterior;
using Sbm.Engine.Posterior.Chains;
using Sbm.Engine.Search;
using Sbm.Tests.Formats;
using Sbm.Tests.Service;

namespace Sbm.Tests.Faults;

/// <summary>Work ends with its client, its time limit and its process, and keeps what it has.</summary>
public sealed class EndOfWorkTests
{
    private static readonly CancellationToken Fired = new(canceled: true);

    [Theory]
    [InlineData("a,b\nb,c\n")]
    [InlineData("""{"edges": [["a", "b"]]}""")]
    [InlineData("graph { a -- b }")]
    public void A_reading_ends_when_it_is_cancelled(string text) =>
        Assert.Throws<OperationCanceledException>(() => Files.Read(text, new() { Limits = new ReadLimits { Cancellation = Fired } }));

    [Fact]
    public async Task An_answer_is_written_no_further_once_its_client_has_left_and_a_small_table_passes_a_large_request()
    {
        await using var service = await TestService.StartAsync(new() { ["Sbm:Limits:HeavyRequests"] = "1" }, ServiceRole.Api);
        using var scope = service.App.Services.CreateScope();
        var work = scope.ServiceProvider.GetRequiredService<HeavyWork>();
        await work.EnterAsync(HeavyWork.LargeSize, TestContext.Current.CancellationToken);

        (await service.Client.SubmitAsync($"{await service.Client.UploadAsync("a b")}/attributes", "id,x\na,1\n")).Expect(200);
        await Assert.ThrowsAsync<OperationCanceledException>(() => work.RenderAsync(size: 0, "text/csv", null, stream => stream.Write([1]), Fired));
    }

    [Fact]
    public void Restarts_and_chains_that_come_after_the_time_limit_are_not_begun()
    {
        var network = Cliques.Read(Cliques.Three);
        var options = new SampleOptions { Chains = 8, Fit = new FitOptions { Restarts = 50 } };

        var sample = BlockModel.Sample(network, options, new RunControl { StopEarly = Fired });

        Assert.Single(sample.Best.RestartBits);
        Assert.Contains(sample.Best.Warnings, warning => warning.Code == "stopped-early");
        Assert.All([0, 1, 2], stage => Assert.Empty(new SampleWork(network, options).RunPart(stage, part: 1, [[], [[1], [1]]], new() { StopEarly = Fired })));
    }

    [Theory]
    [InlineData(Engine.Model.GroupStructure.Blocks)]
    [InlineData(Engine.Model.GroupStructure.Communities)]
    public void A_search_that_is_cancelled_leaves_a_checkpoint_that_was_not_due(Engine.Model.GroupStructure structure)
    {
        var work = new FitWork(Cliques.Read(Cliques.Json(count: 8, size: 8)), new FitOptions { Structure = structure, Seed = 1 });
        using var shutdown = new CancellationTokenSource();
        var store = new NeverDue();
        void StopHalfWay(RunProgress progress)
        {
            if (progress.Fraction > 0.3)
            {
                shutdown.Cancel();
            }
        }

        Assert.ThrowsAny<OperationCanceledException>(
            () => work.RunPart(0, 0, [], new() { Checkpoints = store, Cancellation = shutdown.Token, Progress = StopHalfWay }));

        var stoppedAtOnce = FitWork.ReadOutcome(work.RunPart(0, 0, [], new() { Checkpoints = store, StopEarly = Fired }));
        Assert.InRange(stoppedAtOnce.Best.Hierarchy.GroupCounts[0], 2, 8);
        Assert.Equal(work.RunPart(0, 0, [], new()), work.RunPart(0, 0, [], new() { Checkpoints = store }));
    }

    [Fact]
    public async Task A_stop_during_an_endless_upload_is_clean_and_keeps_the_restarts_that_are_done()
    {
        await using var installation = await Installation.CreateAsync(durable: false);
        installation.Settings["Sbm__Worker__CheckpointSeconds"] = installation.Settings["Sbm__Worker__SpreadSeconds"] = "10000";
        await using var sbm = ChildProcess.StartSbm(["serve", "--urls", ServiceClient.AnyPort], installation.Settings);
        await using var api = await ServiceClient.OfAsync(sbm);
        var job = await api.SubmitAsync(await api.Http.UploadAsync(Cliques.Json(count: 20, size: 10)), "fit", new { restarts = 1000, effort = "thorough" });
        var body = new Pipe();
        await body.Writer.WriteAsync(Files.Utf8(new string('\n', 60_000)), TestContext.Current.CancellationToken);
        var upload = api.Http.PostAsync("/v1/networks", new StreamContent(body.Reader.AsStream()), TestContext.Current.CancellationToken);
        await api.WaitAsync(job, "finish some restarts", state => (double)state["progress"]["fraction"] > 0.004);

        await sbm.SignalAsync("TERM");

        Assert.Equal(0, await sbm.ExitCodeAsync());
        Assert.Contains("POST /v1/networks answered 503", sbm.Output);
        Assert.InRange(await installation.QueryAsync<long>("SELECT count(*) FROM chunks WHERE name LIKE 'scratch/output/%'"), 2, 999);
        await body.Writer.CompleteAsync();
        await ((Task)upload).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
    }

    private sealed class NeverDue : ICheckpointStore
    {
        private byte[] last;

        public bool IsDue => false;

        public byte[] Load() => last;

        public void Save(byte[] checkpoint) => last = checkpoint;
    }
}
