using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Sbm.Tests.Page;

[Collection<SharedBrowser>]
public sealed class PredictionPageTests(BrowserFixture browser)
{
    [Fact]
    public async Task A_prediction_shows_its_test_and_its_lists_and_scores_further_pairs()
    {
        await using var visitor = await browser.VisitAsync();
        ILocator Rows(string table) => visitor.Page.GetByRole(AriaRole.Region, new() { Name = table }).Locator("tbody tr");
        var edges = from left in Enumerable.Range(0, 30)
                    from right in Enumerable.Range(0, left)
                    where left / 10 == right / 10 && (left, right) != (5, 2)
                    select $"n{left},n{right}";
        await visitor.AddNetworkAsync("cliques.csv", string.Join('\n', ["source,target", .. edges, "n1,n21"]));

        await visitor.StartAsync("Predict");

        await Expect(visitor.Title).ToHaveTextAsync("Missing and doubtful edges");
        await Expect(Rows("Likeliest missing edges").First).ToContainTextAsync("n2n5");
        await Expect(Rows("Most doubtful edges").First).ToContainTextAsync("n1n21");
        await Expect(Rows("Signals")).ToHaveCountAsync(6);
        await visitor.AuditAsync();

        await visitor.Field("Pairs").FillAsync("n3, nobody");
        await visitor.Button("Score these pairs").ClickAsync();
        await Expect(visitor.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Line 1: no node is named “nobody”");
        await visitor.Field("Pairs").FillAsync("n3, n4\nn3\tn14\n");
        await visitor.Button("Score these pairs").ClickAsync();
        await Expect(Rows("Your pairs")).ToContainTextAsync(["yes", "no"]);
    }

    [Fact]
    public async Task Long_names_with_commas_can_be_pasted_searched_and_read_on_a_phone()
    {
        await using var visitor = await browser.VisitAsync(width: 390);
        static string Name(int node) => $"{new string('W', 60)}, {node}";
        var edges = from left in Enumerable.Range(0, 30)
                    from right in Enumerable.Range(0, left)
                    where left / 10 == right / 10 && (left + right) % 7 != 0
                    select $"\"{Name(left)}\",\"{Name(right)}\"";
        await visitor.AddNetworkAsync("long.csv", string.Join('\n', ["source,target", .. edges]));
        await visitor.StartAsync("Predict");
        var missing = visitor.Page.GetByRole(AriaRole.Region, new() { Name = "Likeliest missing edges" });

        await visitor.Field("Find a node in: Likeliest missing edges").FillAsync(Name(1));

        var rows = await missing.Locator("tbody tr").AllInnerTextsAsync();
        Assert.NotEmpty(rows);
        Assert.All(rows, row => Assert.Contains(Name(1), row.Split('\t')));
        Assert.Equal(0, await missing.EvaluateAsync<int>("table => table.scrollWidth - table.clientWidth"));
        await visitor.Field("Pairs").FillAsync($"from,to,why\n{Name(1)}, {Name(2)}\n\"{Name(3)}\",\"{Name(14)}\",a hunch");
        await visitor.Button("Score these pairs").ClickAsync();
        await Expect(visitor.Page.GetByRole(AriaRole.Region, new() { Name = "Your pairs" }).Locator("tbody tr")).ToContainTextAsync(["yes", "no"]);
        await visitor.Page.GetByText("The same with curl").ClickAsync();
        await Expect(visitor.Page.Locator("pre", new() { HasText = "Prefer" })).ToContainTextAsync($"[\"{Name(3)}\",\"{Name(14)}\"]");
        await visitor.Button("Show the groups behind these scores").ClickAsync();
        await Expect(visitor.Figure("The network by its")).ToBeVisibleAsync();
    }
}
