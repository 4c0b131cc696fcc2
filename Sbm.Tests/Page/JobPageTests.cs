using System.Diagnostics;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Sbm.Api.Hosting;
using Sbm.Tests.Service;
using static Microsoft.Playwright.Assertions;

namespace Sbm.Tests.Page;

[Collection<SharedBrowser>]
public sealed class JobPageTests(BrowserFixture browser)
{
    private static readonly (string, string)[] ShortChains =
        [("Chains", "2"), ("Draws per chain", "50"), ("Sweeps before the first draw", "10"), ("Sweeps between draws", "1")];

    [Fact]
    public async Task A_fit_leads_with_a_sentence_and_a_clicked_group_shows_its_members_also_after_a_reload()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.AddNetworkAsync("cliques.csv", Visitor.Cliques);
        await visitor.StartAsync("Fit");
        await Expect(visitor.Title).ToHaveTextAsync("3 communities");
        await Expect(visitor.Page.GetByText("The nodes fall into 3 communities")).ToContainTextAsync(new Regex(@"takes [\d.]+ bits to describe"));
        await visitor.Radio("Hierarchy").CheckAsync();
        var figure = visitor.Figure("Communities");
        await Expect(figure.Locator("text").GetByText(Visitor.TrickyName)).ToBeVisibleAsync();

        await figure.Locator("circle", new() { HasText = Visitor.TrickyName }).ClickAsync();
        await Expect(visitor.Selection).ToContainTextAsync("8 nodes");
        await visitor.Page.ReloadAsync();

        var members = visitor.Field("Members").GetByRole(AriaRole.Button);
        await Expect(members).ToHaveCountAsync(8);
        Assert.Equal([Visitor.TrickyName, "a1", "a2", "a3", "a4", "a5", "a6", "a7"], (await members.AllTextContentsAsync()).Order(StringComparer.Ordinal));
        await Expect(figure.Locator("[data-group].dimmed")).ToHaveCountAsync(2);
        await Expect(visitor.Page.Locator("body script")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_level_chooser_changes_the_figures_and_the_groups()
    {
        await using var visitor = await browser.VisitAsync();
        // Sixteen cliques of six. Each is tied to the other three of its family of four, and to no others.
        var edges = from left in Enumerable.Range(0, 96)
                    from right in Enumerable.Range(0, left)
                    where left / 6 == right / 6 || (left / 24 == right / 24 && (left + right) % 6 == 0)
                    select $"{left} {right}";
        await visitor.AddNetworkAsync("families.txt", string.Join('\n', edges));
        await visitor.StartAsync("Fit", ("Fewest groups", "16"), ("Most groups", "16"));
        await visitor.Radio("16 groups (level 1)").CheckAsync();
        var groups = visitor.Field("Groups").GetByRole(AriaRole.Button);
        await Expect(groups).ToHaveCountAsync(16);
        var parents = (int)(await browser.Service.Client.JsonAsync($"{visitor.Resource}/result"))["groupCounts"][1];

        await visitor.Radio($"{parents} groups (level 2)").CheckAsync();
        await visitor.Radio("Matrix").CheckAsync();

        await Expect(groups).ToHaveCountAsync(parents);
        await Expect(visitor.Figure("Edges between groups")).ToContainTextAsync($"the {parents} groups of level 2");
        Assert.Contains($"the {parents} groups of level 2", await visitor.DownloadAsync(visitor.Button("Matrix")));
    }

    [Fact]
    public async Task A_sample_tells_how_certain_a_node_is_and_offers_every_figure_and_download()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.AddNetworkAsync("cliques.csv", Visitor.Cliques);
        await visitor.StartAsync("Sample", ShortChains);
        await Expect(visitor.Page.GetByText("Over 100 draws there are 3.0")).ToBeVisibleAsync();

        await visitor.Field("Find a node").FillAsync("<SCR");
        await visitor.Field("Matching nodes").GetByText(Visitor.TrickyName).ClickAsync();
        await Expect(visitor.Selection).ToContainTextAsync(new Regex(@"<script>.*Level 1: group \d in (100|9\d)% of draws"));
        await Expect(visitor.Selection).ToContainTextAsync(new Regex(@"In community \d in (100|9\d)% of draws"));
        await visitor.Radio("Number of groups").CheckAsync();
        await Expect(visitor.Figure("How many groups?")).ToBeVisibleAsync();
        await visitor.Radio("Trace").CheckAsync();
        await Expect(visitor.Figure("along the chains")).ToBeVisibleAsync();

        var downloads = await visitor.Page.Locator("section", new() { HasText = "Downloads" }).GetByRole(AriaRole.Button).AllAsync();
        Assert.Equal(21, downloads.Count);
        foreach (var download in downloads)
        {
            // Chromium drops a download that follows ten others within a second.
            await visitor.Page.WaitForTimeoutAsync(110);
            Assert.NotEmpty(await visitor.DownloadAsync(download));
        }
    }

    [Fact]
    public async Task A_comparison_gives_a_verdict_and_leads_to_the_result_of_each_model()
    {
        await using var visitor = await browser.VisitAsync(width: 360);
        await visitor.AddNetworkAsync("cliques.csv", Visitor.Cliques);
        await visitor.StartAsync("Compare", ShortChains);

        await Expect(visitor.Figure("Which model fits best?")).ToContainTextAsync("Degree-corrected, uniform prior");
        Assert.DoesNotMatch("ndc|dc-|lnEvidence|\\bthin\\b|burnIn", await visitor.Page.Locator("main").InnerTextAsync());
        await visitor.AuditAsync();
        await visitor.Link("Not degree-corrected").ClickAsync();

        await Expect(visitor.Title).ToContainTextAsync("3 communities");
    }

    [Fact]
    public async Task A_running_job_shows_its_description_length_and_can_be_cancelled()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.AddNetworkAsync("cliques.csv", Visitor.Cliques);
        await visitor.StartAsync("Sample", Visitor.EndlessChain);

        await Expect(visitor.Fact("Shortest description so far")).ToContainTextAsync("bits");
        await visitor.AuditAsync();
        visitor.Page.Dialog += (_, question) => question.AcceptAsync();
        await visitor.Button("Cancel").ClickAsync();

        await Expect(visitor.Title).ToHaveTextAsync("This job was cancelled");
        await visitor.Link("Choose other options").ClickAsync();
        await Expect(visitor.Radio("Sample")).ToBeCheckedAsync();
        await Expect(visitor.Field("Sweeps between draws")).ToHaveValueAsync("1000");
    }

    [Fact]
    public async Task History_shows_the_end_of_a_job()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.AddNetworkAsync("watched.csv", Visitor.Cliques);
        await visitor.StartAsync("Sample", Visitor.EndlessChain);
        await Expect(visitor.Fact("Shortest description so far")).ToBeVisibleAsync();
        var job = visitor.Resource;
        await visitor.Link("History").ClickAsync();
        var entry = visitor.Page.GetByRole(AriaRole.Listitem).Filter(new() { HasText = "Sample of watched.csv" });
        await Expect(entry).ToContainTextAsync("running");

        await browser.Service.Client.SubmitAsync($"{job}/cancel");

        await Expect(entry).ToContainTextAsync("cancelled");
    }

    [Fact]
    public async Task Finishing_early_waits_for_the_job_to_begin_and_is_acknowledged()
    {
        await using var service = await TestService.StartAsync(role: ServiceRole.Api);
        await using var visitor = await browser.VisitAsync(service: service);
        await visitor.AddNetworkAsync("cliques.csv", Visitor.Cliques);
        await visitor.StartAsync("Fit");
        await Expect(visitor.Button("Finish now")).ToBeDisabledAsync();
        var job = await service.Client.JsonAsync(visitor.Resource);
        job["status"] = "running";
        await visitor.Page.RouteAsync("**/events", route => route.FulfillAsync(new() { Body = $"data: {job.ToJsonString()}\n\n" }));
        await visitor.Page.ReloadAsync();

        await visitor.Button("Finish now").ClickAsync();

        await Expect(visitor.Page.GetByText("Finishing with the best so far")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_wrong_value_among_the_folded_options_is_brought_into_view()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.AddNetworkAsync("cliques.csv", Visitor.Cliques);
        var options = visitor.Page.GetByText("Options", new() { Exact = true });
        await options.ClickAsync();
        await visitor.Field("Time limit in seconds").FillAsync("30.5");
        await visitor.Field("Restarts").FillAsync("0.5");
        await options.ClickAsync();

        await visitor.Button("Find the groups").ClickAsync();

        await Expect(visitor.Field("Restarts")).ToBeFocusedAsync();
        await visitor.Field("Restarts").FillAsync("1");
        await visitor.Button("Find the groups").ClickAsync();
        await Expect(visitor.Title).ToHaveTextAsync("3 communities");
    }

    [Fact]
    public async Task The_warnings_of_a_comparison_name_their_models_unless_all_share_them()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.Page.RouteAsync("**/result", async route =>
        {
            var result = await browser.Service.Client.JsonAsync(route.Request.Url);
            string[] messages = ["ndc: Shared.", "dc-uniform: Shared.", "dc-hyperprior: Shared.", "ndc: First.", "dc-uniform: Second."];
            result["warnings"] = new JsonArray([.. messages.Select(message => new JsonObject { ["code"] = "not-converged", ["message"] = message })]);
            await route.FulfillAsync(new() { Body = result.ToJsonString() });
        });
        await visitor.AddNetworkAsync("cliques.csv", Visitor.Cliques);

        await visitor.StartAsync("Compare", ShortChains);

        await Expect(visitor.Figure("Which model fits best?")).ToBeVisibleAsync();
        await Expect(visitor.Field("Warnings").GetByRole(AriaRole.Listitem))
            .ToHaveTextAsync(["Shared.", "For “Not degree-corrected”: First.", "For “Degree-corrected, uniform prior”: Second."]);
    }

    [Fact]
    public async Task A_lost_event_stream_is_taken_up_again_and_a_failure_is_explained()
    {
        await using var visitor = await browser.VisitAsync();
        var connections = 0;
        await visitor.Page.RouteAsync("**/events", async route =>
        {
            var job = await browser.Service.Client.JsonAsync(route.Request.Url[..^"/events".Length]);
            (job["status"], job["error"]) = ("failed", new JsonObject { ["detail"] = "The worker was lost." });
            await (++connections == 1 ? route.AbortAsync() : route.FulfillAsync(new() { Body = $"event: job\ndata: {job.ToJsonString()}\n\n" }));
        });
        await visitor.AddNetworkAsync("cliques.csv", Visitor.Cliques);

        await visitor.StartAsync("Sample", Visitor.EndlessChain);

        await Expect(visitor.Page.GetByRole(AriaRole.Alert)).ToHaveTextAsync("The worker was lost.");
        await Expect(visitor.Button("Run it again")).ToBeVisibleAsync();
        await browser.Service.Client.SubmitAsync($"{visitor.Resource}/cancel");
    }

    [Fact]
    public async Task An_option_out_of_range_is_explained_beside_the_form()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.AddNetworkAsync("cliques.csv", Visitor.Cliques);

        await visitor.StartAsync("Fit", ("Fewest groups", "25"));

        await Expect(visitor.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("“Fewest groups” is 25");
    }

    [Theory]
    [InlineData("Fit")]
    [InlineData("Compare")]
    public async Task The_curl_line_repeats_the_job(string kind)
    {
        Assert.SkipUnless(File.Exists("/bin/sh") && File.Exists("/usr/bin/curl"), "It needs sh and curl.");
        await using var visitor = await browser.VisitAsync();
        await visitor.AddNetworkAsync("cliques.csv", Visitor.Cliques);
        await visitor.StartAsync(kind, kind == "Fit" ? [("Seed", "9007199254740993")] : ShortChains);
        await visitor.Page.GetByText("The same with curl").ClickAsync();
        var line = await visitor.Page.Locator("pre", new() { HasText = "Prefer" }).TextContentAsync();
        var first = await browser.Service.Client.JsonAsync(visitor.Resource);

        using var shell = Process.Start(new ProcessStartInfo("/bin/sh", ["-c", line]) { RedirectStandardOutput = true, RedirectStandardError = true });
        var second = JsonNode.Parse(await shell.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken));

        Assert.Equal("succeeded", (string)second["status"]);
        Assert.Equal(kind == "Fit" ? 9007199254740993 : 1, (long)second["options"]["seed"]);
        Assert.Equal(first["options"].ToJsonString(), second["options"].ToJsonString());
    }
}
