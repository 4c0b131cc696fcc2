using System.Net;
using Sbm.Benchmarks.Service;
using Sbm.Tests.Service;

namespace Sbm.Tests.Faults;

public sealed class WorkerFaultTests(FaultFixture fixture) : IClassFixture<FaultFixture>
{
    private ServiceClient Api => fixture.Api;

    private Installation Installation => fixture.Installation;

    [Theory]
    [InlineData("KILL", 137)]
    [InlineData("TERM", 0)]
    public async Task After_a_signal_another_worker_goes_on_from_the_checkpoints_to_the_same_result(string signal, int exitCode)
    {
        var jobs = await BeginAsync();

        await fixture.Worker.SignalAsync(signal);
        Assert.Equal(exitCode, await fixture.Worker.ExitCodeAsync());
        var resumable = await LongJob.ResumableAsync(Installation);
        var successor = await fixture.ReplaceWorkerAsync();

        await AssertUndisturbedResultsAsync(jobs);
        Assert.Contains(IdOf(jobs[1]), resumable);
        await Task.WhenAll(resumable.Select(id => successor.LineAfterAsync($"Job {id} resumes")));
    }

    [Fact]
    public async Task A_frozen_worker_is_replaced_and_changes_nothing_when_it_wakes()
    {
        var jobs = await BeginAsync();
        await using var frozen = fixture.Worker;

        await frozen.SignalAsync("STOP");
        await fixture.ReplaceWorkerAsync();
        await AssertUndisturbedResultsAsync(jobs);
        var ended = await Task.WhenAll(jobs.Select(Api.Http.GetStringAsync));
        await frozen.SignalAsync("CONT");

        foreach (var job in jobs)
        {
            await frozen.LineAfterAsync($"Job {IdOf(job)} stopped on this worker");
        }

        Assert.Equal(ended, await Task.WhenAll(jobs.Select(Api.Http.GetStringAsync)));
        await AssertUndisturbedResultsAsync(jobs);
    }

    [Fact]
    public async Task A_job_that_is_delivered_twice_has_one_result()
    {
        await using var second = await Installation.StartWorkerAsync();
        var jobs = await BeginAsync();

        // To Hangfire it now looks as if nobody had fetched them.
        await Installation.QueryAsync<object>("UPDATE hangfire.jobqueue SET fetchedat = NULL; NOTIFY sbm_batch_delivered");

        await AssertUndisturbedResultsAsync(jobs);
        Assert.Contains(await Task.WhenAll(jobs.Select(Api.GetAsync)), job => (int)job["attempts"] > 1);
        await second.SignalAsync("TERM");
        await second.ExitCodeAsync();
        Assert.All(jobs, job => Assert.Equal(2, (fixture.Worker.Output + second.Output).Split($"Job {IdOf(job)} ended").Length));
    }

    [Fact]
    public async Task In_a_database_outage_the_api_says_so_and_no_work_is_lost_when_Hangfire_restarts()
    {
        var jobs = await BeginAsync();

        await Installation.Database.StopServerAsync();
        try
        {
            foreach (var refused in await Task.WhenAll(Api.Http.FetchAsync("/health/ready"), Api.Http.FetchAsync(jobs[0]), Api.Http.SubmitAsync($"{fixture.Jobs[0].Network}/fit")))
            {
                refused.ExpectProblem(503, "database-unavailable");
                Assert.NotNull(refused.Message.Headers.RetryAfter);
            }

            (await Api.Http.FetchAsync("/health/live")).Expect(200);
            await fixture.Worker.LineAfterAsync("will be restarted due to server time out");
        }
        finally
        {
            await Installation.Database.StartServerAsync();
        }

        await Poll.UntilAsync("readiness", async () => (await Api.Http.FetchAsync("/health/ready")).Status == 200);
        await AssertUndisturbedResultsAsync(jobs);
        Assert.All(jobs, job => Assert.DoesNotContain($"Job {IdOf(job)} stopped on this worker", fixture.Worker.Output));
    }

    [Fact]
    public async Task A_batch_goes_on_when_Hangfire_takes_its_worker_for_dead_and_is_still_handed_back_at_the_end()
    {
        var job = await Api.Http.StartJobAsync(await Api.Http.UploadAsync(Cliques.Three), "sample", Cliques.EndlessSample);
        await Api.WaitAsync(job, "sample", state => (string)state["progress"]["phase"] == "sampling");

        await Installation.QueryAsync<object>("DELETE FROM hangfire.server");
        await Poll.UntilAsync("a new server", () => Installation.QueryAsync<bool>("SELECT EXISTS (SELECT FROM hangfire.server)"));
        Assert.DoesNotContain($"Job {IdOf(job)} stopped on this worker", fixture.Worker.Output);
        await fixture.Worker.SignalAsync("TERM");

        Assert.Equal(0, await fixture.Worker.ExitCodeAsync());
        Assert.Equal(0, await Installation.QueryAsync<long>("SELECT count(heartbeat_at) FROM batches"));
        await Api.PostAsync($"{job}/cancel");
        await fixture.ReplaceWorkerAsync();
    }

    [Fact]
    public async Task A_job_that_keeps_killing_its_worker_fails_with_the_cause_and_the_job_beside_it_finishes()
    {
        // With no checkpoint between two deaths, the job makes no headway.
        var fragile = new[] { ("Sbm__Worker__MaxAttempts", "3"), ("Sbm__Worker__CheckpointSeconds", "86400") };
        await fixture.Worker.KillAsync();
        var job = await Api.SubmitAsync(fixture.Jobs[1].Network, "sample", new { chains = 1, burnIn = 10_000_000, startFrom = await FinishedJobAsync() });
        var bystander = await Api.SubmitAsync(fixture.Jobs[0].Network, "fit", fixture.Jobs[0].Options);
        for (var death = 0; death < 3; death++)
        {
            // It kills at its first heartbeat, by which time the worker has taken whatever else it will.
            await using var doomed = await Installation.StartWorkerAsync(fragile);
            await doomed.LineAfterAsync($"Job {IdOf(job)} runs");
            var since = await Installation.QueryAsync<string>("SELECT now()::text");
            await Poll.UntilAsync("a heartbeat", () => Installation.QueryAsync<bool>($"SELECT EXISTS (SELECT FROM batches WHERE job_id = '{IdOf(job)}' AND heartbeat_at > '{since}')"));
        }

        await fixture.ReplaceWorkerAsync(fragile[0]);

        var failed = await Api.WaitForEndAsync(job);
        Assert.Equal(("failed", "worker-lost"), ((string)failed["status"], (string)failed["error"]["code"]));
        Assert.Contains("3 times", (string)failed["error"]["detail"]);
        Assert.Equal(fixture.Jobs[0].Findings, await Api.FindingsAsync(bystander));
    }

    [Fact]
    public async Task Busy_workers_keep_their_jobs_until_another_process_cancels_or_deletes_them()
    {
        var network = await Api.Http.UploadAsync(Cliques.Three);
        var jobs = await Task.WhenAll(Enumerable.Range(0, 2).Select(_ => Api.Http.StartJobAsync(network, "sample", Cliques.EndlessSample)));
        await Task.WhenAll(jobs.Select(job => Api.WaitAsync(job, "sample", state => (string)state["progress"]["phase"] == "sampling")));

        // Both of the worker's threads are computing, and still it reports.
        var since = await Installation.QueryAsync<string>("SELECT now()::text");
        await Poll.UntilAsync("heartbeats", async () => await Installation.QueryAsync<long>($"SELECT count(*) FROM batches WHERE heartbeat_at > '{since}'::timestamptz + '1 s'") == 2);

        Assert.Equal("cancelled", (string)(await Api.PostAsync($"{jobs[0]}/cancel"))["status"]);
        await fixture.Worker.LineAfterAsync($"Job {IdOf(jobs[0])} stopped on this worker");
        Assert.Equal(HttpStatusCode.NoContent, (await Api.Http.CallAsync(HttpMethod.Delete, network)).Message.StatusCode);
        await fixture.Worker.LineAfterAsync($"Job {IdOf(jobs[1])} stopped on this worker");

        Assert.Equal(0, await Installation.QueryAsync<long>($"SELECT count(*) FROM chunks WHERE network_id = '{IdOf(network)}'"));
        await Poll.UntilAsync("an empty queue", async () => await Installation.QueryAsync<long>("SELECT (SELECT count(*) FROM batches) + count(*) FROM hangfire.jobqueue") == 0);
    }

    private static string IdOf(string path) => path.Split('/')[^1];

    private Task<string[]> BeginAsync() => LongJob.BeginAsync(Installation, Api, fixture.Jobs);

    private async Task<string> FinishedJobAsync() =>
        (string)(await Api.GetAsync($"/v1/jobs?status=succeeded&networkId={IdOf(fixture.Jobs[1].Network)}"))["items"][0]["id"];

    private async Task AssertUndisturbedResultsAsync(string[] jobs)
    {
        Assert.Equal(fixture.Jobs.Select(job => job.Findings), await Task.WhenAll(jobs.Select(Api.FindingsAsync)));
        Assert.Equal(0, await Installation.QueryAsync<long>("SELECT count(*) FROM chunks WHERE name LIKE 'scratch/%'"));
    }
}
