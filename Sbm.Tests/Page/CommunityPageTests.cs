using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Sbm.Tests.Service;
using static Microsoft.Playwright.Assertions;

namespace Sbm.Tests.Page;

[Collection<SharedBrowser>]
public sealed class CommunityPageTests(BrowserFixture browser)
{
    [Fact]
    public async Task A_community_leads_to_the_groups_inside_it_and_names_and_downloads_follow_the_view()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.Button("Les Misérables").ClickAsync();
        await visitor.StartAsync("Fit");
        await visitor.Field("Communities").GetByText("Community 0").ClickAsync();
        await visitor.Field("Name for figures and tables").FillAsync("The largest");
        await visitor.Button("Rename").ClickAsync();
        await Expect(visitor.Figure("The network by its communities")).ToContainTextAsync("The largest (0)");
        var found = await browser.Service.Client.JsonAsync($"{visitor.Resource}/communities");
        await Expect(visitor.Field("Communities").GetByText("distinct")).ToHaveCountAsync((int)found["distinctCount"]);
        await Expect(visitor.Field("Communities").GetByText("shades into a neighbour")).ToHaveCountAsync((int)found["count"] - (int)found["distinctCount"]);
        Assert.StartsWith("node,community,level1", await visitor.DownloadAsync(visitor.Button("CSV").First));
        Assert.Contains("\"community\"", await visitor.DownloadAsync(visitor.Button("GEXF")));
        await visitor.AuditAsync();

        await visitor.Selection.GetByLabel("Groups inside").GetByRole(AriaRole.Button).First.ClickAsync();

        await Expect(visitor.Selection).ToContainTextAsync($"Group {found["communities"][0]["groups"][0]["group"]} of level 1");
        await Expect(visitor.Field("Communities around")).ToContainTextAsync("The largest");
        await Expect(visitor.Figure("The network by its groups")).Not.ToContainTextAsync("The largest");
        Assert.StartsWith("node,level1", await visitor.DownloadAsync(visitor.Button("CSV").First));
    }

    [Fact]
    public async Task The_table_marks_hubs_and_a_node_with_no_link_is_in_no_community()
    {
        await using var visitor = await browser.VisitAsync();
        var leaves = Enumerable.Range(0, 12).Select(leaf => $"b0,leaf{leaf}");
        await visitor.AddNetworkAsync("cliques.csv", $"{Visitor.Cliques}\n{string.Join('\n', leaves)}\nhermit,hermit");
        await visitor.StartAsync("Fit");
        await visitor.Page.GetByText("All 37 nodes").ClickAsync();
        var rows = visitor.Field("All nodes").GetByRole(AriaRole.Row);

        await visitor.Field("All nodes").GetByText("Role").ClickAsync();

        await Expect(rows.Nth(1)).ToHaveTextAsync(new Regex("^b0Community.*Hub$"));
        await visitor.Field("Find a node").FillAsync("hermit");
        await visitor.Field("Find a node").PressAsync("Enter");
        await Expect(visitor.Selection).ToContainTextAsync("In no community");
    }

    [Fact]
    public async Task A_chain_of_feeders_leads_with_its_groups_and_has_the_communities_a_click_away()
    {
        await using var visitor = await browser.VisitAsync();
        // Three tiers of twelve, with links only from one tier to the next.
        var random = new Random(1);
        var edges = from eater in Enumerable.Range(12, 24)
                    from food in Enumerable.Range((eater / 12 * 12) - 12, 12)
                    where random.NextDouble() < 0.8
                    select $"n{eater},n{food}";
        await visitor.AddNetworkAsync("web.csv", $"source,target\n{string.Join('\n', edges)}");
        await visitor.StartAsync("Fit");
        await Expect(visitor.Figure("The network by its groups")).ToBeVisibleAsync();
        await Expect(visitor.Page.GetByText("The groups are sets of nodes that link alike")).ToBeVisibleAsync();

        await visitor.Radio("communit").CheckAsync();

        var summary = (string)(await browser.Service.Client.JsonAsync($"{visitor.Resource}/communities"))["summary"];
        await Expect(visitor.Field("Communities or groups")).ToContainTextAsync(summary);
        await Expect(visitor.Figure("The network by its communities")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task The_karate_club_can_be_cut_in_two_weak_communities_which_outlast_a_reload_and_a_refused_number()
    {
        await using var visitor = await browser.VisitAsync(width: 360);
        await visitor.Button("Karate club").ClickAsync();
        await visitor.StartAsync("Fit");

        await visitor.Button("Show the best 2 communities anyway").ClickAsync();

        await Expect(visitor.Radio("2 communities (weak)")).ToBeCheckedAsync();
        await visitor.Field("Number of communities").FillAsync("35");
        await visitor.Button("Divide").ClickAsync();
        await Expect(visitor.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("“Number of communities” is 35");
        await visitor.Page.ReloadAsync();
        await Expect(visitor.Field("Communities or groups")).ToContainTextAsync("is weak: the network does not support it");
        await Expect(visitor.Field("Communities").GetByRole(AriaRole.Button)).ToHaveCountAsync(2);
        var methods = (string)(await browser.Service.Client.JsonAsync($"{visitor.Resource}/methods?count=2"))["paragraph"];
        await Expect(visitor.Page.Locator(".prose")).ToContainTextAsync(methods);
        Assert.Contains("Community 1", await visitor.DownloadAsync(visitor.Button("Save as SVG")));
        await visitor.AuditAsync();
    }

    [Fact]
    public async Task A_fit_of_only_communities_leaves_out_the_types_and_can_be_sampled()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.AddNetworkAsync("visits.json", RicherNetworks.TwoMode);
        await Expect(visitor.Field("Keep the types of node apart")).ToBeCheckedAsync();

        await visitor.Page.RunAndWaitForResponseAsync(
            () => visitor.Field("Look only for communities").CheckAsync(),
            response => response.Ok && response.Url.Contains("estimate?structure=communities", StringComparison.Ordinal));

        await Expect(visitor.Field("Keep the types of node apart")).ToBeHiddenAsync();
        await visitor.StartAsync("Fit");
        await Expect(visitor.Figure("The network by its communities")).ToBeVisibleAsync();
        await Expect(visitor.Page.GetByText("Communities only")).ToBeVisibleAsync();
        await Expect(visitor.Field("Communities or groups").GetByRole(AriaRole.Radio)).ToHaveCountAsync(1);
        await visitor.Button("Sample to see how sure it is").ClickAsync();
        await Expect(visitor.Page.GetByText("Sample of")).ToBeVisibleAsync();
        var options = (await browser.Service.Client.JsonAsync(visitor.Resource))["options"];
        Assert.True((bool)options["nested"]);
        await Expect(visitor.Field("Precision")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Names_that_a_browser_kept_go_to_the_service_and_reach_downloads_and_other_browsers()
    {
        var client = browser.Service.Client;
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.Three), "fit");
        await client.PatchTextAsync($"{job}/names?by=communities", """{"0": "From elsewhere"}""");
        await using var visitor = await browser.VisitAsync();
        await visitor.Page.EvaluateAsync(
            "key => localStorage.setItem(key, JSON.stringify({0: {0: 'Older', 1: 'From here'}}))", $"sbm-group-names {Calls.IdOf(job)}");

        await visitor.Page.GotoAsync($"#/jobs/{Calls.IdOf(job)}");

        await Expect(visitor.Field("Communities")).ToContainTextAsync("From elsewhere");
        Assert.Contains("From here", await visitor.DownloadAsync(visitor.Button("CSV").First));
        await using var other = await browser.VisitAsync();
        await other.Page.GotoAsync(visitor.Page.Url);
        await Expect(other.Figure("The network by its communities")).ToContainTextAsync("From here");
    }
}
