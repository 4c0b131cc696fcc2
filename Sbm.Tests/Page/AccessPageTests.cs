using Microsoft.Playwright;
using Sbm.Tests.Service;
using static Microsoft.Playwright.Assertions;

namespace Sbm.Tests.Page;

[Collection<SharedBrowser>]
public sealed class AccessPageTests(BrowserFixture browser)
{
    [Fact]
    public async Task The_whole_path_works_by_keyboard_in_a_narrow_window()
    {
        await using var visitor = await browser.VisitAsync(width: 320);
        var keyboard = visitor.Page.Keyboard;

        await visitor.TabToAsync(visitor.Button("Les Misérables"));
        await visitor.AuditAsync();
        await keyboard.PressAsync("Enter");
        await visitor.TabToAsync(visitor.Button("Find the groups"));
        await visitor.AuditAsync();
        await keyboard.PressAsync("Enter");
        await visitor.TabToAsync(visitor.Radio("Network"));
        await keyboard.PressAsync("ArrowRight");
        await keyboard.PressAsync("ArrowRight");
        await Expect(visitor.Figure("Edges between communities")).ToBeVisibleAsync();
        await visitor.TabToAsync(visitor.Field("Find a node"));
        await keyboard.TypeAsync("valjean");
        await keyboard.PressAsync("Enter");
        await Expect(visitor.Selection).ToBeFocusedAsync();
        await visitor.TabToAsync(visitor.Selection.GetByRole(AriaRole.Button, new() { Name = "community" }).First);
        await keyboard.PressAsync("Enter");

        await Expect(visitor.Field("Members")).ToContainTextAsync("Valjean");
        await Expect(visitor.Selection).ToBeFocusedAsync();
        await visitor.AuditAsync();
    }

    [Fact]
    public async Task The_page_asks_for_a_key_and_then_sends_it_for_events_figures_and_downloads()
    {
        const string Key = "a-key-that-only-this-test-knows-0123456789";
        await using var service = await TestService.StartAsync(new() { ["Sbm:ApiKeys:ada"] = Key });
        await using var visitor = await browser.VisitAsync(service: service);
        var page = visitor.Page;

        await visitor.ChooseFileAsync("cliques.csv", Visitor.Cliques);
        await visitor.Field("API key").FillAsync("wrong");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("not accepted");
        await visitor.Field("API key").FillAsync(Key);
        await page.Keyboard.PressAsync("Enter");
        await visitor.Button("Use this network").ClickAsync();
        await visitor.StartAsync("Sample", Visitor.EndlessChain);
        await Expect(visitor.Fact("Shortest description so far")).ToBeVisibleAsync();
        await visitor.Button("Finish now").ClickAsync();
        await Expect(visitor.Figure("The network by its communities")).ToBeVisibleAsync();
        await page.ReloadAsync();

        Assert.Contains($"{Visitor.TrickyName},0", await visitor.DownloadAsync(visitor.Button("CSV").First));
        await page.GetByText("The same with curl").ClickAsync();
        await Expect(page.Locator("pre", new() { HasText = "curl" })).ToContainTextAsync("Bearer $SBM_KEY");
        Assert.DoesNotContain(Key, page.Url + await page.ContentAsync());
        await visitor.Button("Forget key").ClickAsync();
        await visitor.Button("Cancel").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("key");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_chosen_file_outlasts_a_reload_but_is_not_shown_to_the_next_owner(bool forgetsKey)
    {
        const string Secret = "-key-that-only-this-test-knows-0123456789";
        await using var service = await TestService.StartAsync(new() { ["Sbm:ApiKeys:ada"] = $"ada{Secret}", ["Sbm:ApiKeys:bo"] = $"bo{Secret}" });
        await using var visitor = await browser.VisitAsync(service: service);
        await visitor.ChooseFileAsync("patients.csv", Visitor.Cliques);
        await visitor.Field("API key").FillAsync($"ada{Secret}");
        await visitor.Button("Use key").ClickAsync();
        await Expect(visitor.Fact("Nodes")).ToHaveTextAsync("24");
        await visitor.Page.ReloadAsync();
        await Expect(visitor.Title).ToHaveTextAsync("patients.csv");

        // Closing the tab clears the same storage.
        await (forgetsKey ? visitor.Button("Forget key").ClickAsync()
            : visitor.Page.EvaluateAsync("sessionStorage.clear(); setTimeout(() => location.reload())"));
        await visitor.Field("API key").FillAsync($"bo{Secret}");
        await visitor.Button("Use key").ClickAsync();

        await Expect(visitor.Title).ToHaveTextAsync("Find the groups in your network");
    }

    [Fact]
    public async Task The_page_may_run_only_its_own_scripts()
    {
        await using var visitor = await browser.VisitAsync();

        var response = await visitor.Page.ReloadAsync();

        Assert.StartsWith("default-src 'none'; script-src 'self';", response.Headers["content-security-policy"]);
    }
}
