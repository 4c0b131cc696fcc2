using Microsoft.Playwright;
using Sbm.Tests.Service;
using static Microsoft.Playwright.Assertions;

namespace Sbm.Tests.Page;

[Collection<SharedBrowser>]
public sealed class ChangePageTests(BrowserFixture browser)
{
    [Fact]
    public async Task A_table_with_dates_leads_to_a_timeline_and_to_those_who_moved()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.AddNetworkAsync("letters.csv", ChangeRouteTests.Dated);
        await Expect(visitor.Field("Use the times")).ToBeCheckedAsync();

        await visitor.StartAsync("Fit", ("Step of time", "P1Y"));

        await Expect(visitor.Title).ToContainTextAsync("2 periods");
        await Expect(visitor.Figure("Communities over time")).ToContainTextAsync("to 2007");
        await Expect(visitor.Page.GetByText("Who moved at 2004-01-01 (30 nodes)")).ToBeVisibleAsync();
        Assert.StartsWith("node,from 2000-01-01", await visitor.DownloadAsync(visitor.Button("Save each period's communities")));
        await visitor.AuditAsync();
    }

    [Fact]
    public async Task A_result_is_set_beside_an_earlier_one()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.AddNetworkAsync("two.json", Cliques.Json(count: 2, size: 15));
        await visitor.StartAsync("Fit", ("Seed", $"{long.MaxValue}"));
        await Expect(visitor.Title).ToContainTextAsync("2 communities");
        var earlier = visitor.Resource.Split('/')[^1];
        await visitor.Page.GotoAsync("/");
        await visitor.AddNetworkAsync("three.json", Cliques.Three);
        await visitor.StartAsync("Fit");

        await visitor.Button("Choose another result").ClickAsync();
        await Expect(visitor.Field("The other result")).ToContainTextAsync($"two.json: fit, seed {long.MaxValue}");
        await visitor.Field("The other result").SelectOptionAsync(new SelectOptionValue { Value = earlier });
        await visitor.Button("Set them side by side").ClickAsync();

        await Expect(visitor.Page.GetByText("share 30 nodes, of which 10 changed group")).ToContainTextAsync("more than noise");
    }
}
