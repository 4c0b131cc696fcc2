using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Sbm.Tests.Checking;
using Sbm.Tests.Formats;
using Sbm.Tests.Service;
using static Microsoft.Playwright.Assertions;

namespace Sbm.Tests.Page;

[Collection<SharedBrowser>]
public sealed class ExplanationPageTests(BrowserFixture browser)
{
    [Fact]
    public async Task Weights_are_used_unless_turned_off_and_then_a_button_brings_them_back()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.AddNetworkAsync("camps.json", RicherNetworks.Weighted);
        await Expect(visitor.Field("Use the weights")).ToBeCheckedAsync();
        await visitor.Field("Use the weights").UncheckAsync();
        await visitor.StartAsync("Fit");
        await Expect(visitor.Title).ToContainTextAsync("No groups found");
        await Expect(visitor.Field("Warnings")).Not.ToContainTextAsync("useWeights");

        await visitor.Button("Use the weights").ClickAsync();

        await Expect(visitor.Page.GetByText("The weights help to tell the groups apart")).ToBeVisibleAsync();
        await Expect(visitor.Page.GetByText("With weights")).ToBeVisibleAsync();
        await visitor.Radio("Matrix").CheckAsync();
        await Expect(visitor.Figure("Edges between communities")).ToContainTextAsync("Typical weight");
    }

    [Fact]
    public async Task Weights_that_follow_size_are_cured_by_a_button_and_the_model_can_be_checked()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.AddNetworkAsync("flows.json", Misleading.Flows(4, 0.3).AsFile());
        await visitor.StartAsync("Fit");

        await visitor.Button("Take the weights relative to size").ClickAsync();

        await Expect(visitor.Page.GetByText("With relative weights")).ToBeVisibleAsync();
        await Expect(visitor.Title).ToContainTextAsync("3 communities");
        await visitor.Button("Check the model").ClickAsync();
        await Expect(visitor.Field("The check")).ToContainTextAsync("Triangles");
    }

    [Fact]
    public async Task A_workbook_with_a_sheet_of_nodes_leads_to_a_figure_coloured_by_a_column_and_a_table_can_follow()
    {
        await using var visitor = await browser.VisitAsync();
        var people = Visitor.Cliques.Split('\n', ',').Skip(2).Distinct().ToList();
        var nodes = string.Join('\n', people.Select((name, place) => $"{name},office {"XYZ"[place / 8]}"));
        var workbook = Files.Workbook(("edges", Tame(Visitor.Cliques)), ("nodes", Tame($"id,department\n{nodes}")));
        static string Tame(string rows) => rows.Replace(Visitor.TrickyName, "a0");
        var chooser = await visitor.Page.RunAndWaitForFileChooserAsync(() => visitor.Button("Choose a file").ClickAsync());
        await chooser.SetFilesAsync(
            new FilePayload { Name = "staff.xlsx", MimeType = "application/octet-stream", Buffer = workbook });
        await visitor.Button("Use this network").ClickAsync();
        await visitor.StartAsync("Fit");
        await Expect(visitor.Field("Attributes")).ToContainTextAsync("The communities match it almost exactly");

        await visitor.Button("Colour the nodes by department").ClickAsync();

        await Expect(visitor.Figure("The network by its communities").Locator("text", new() { HasText = "office Y" }))
            .ToBeVisibleAsync();
        chooser = await visitor.Page.RunAndWaitForFileChooserAsync(() => visitor.Button("Add a table of nodes").ClickAsync());
        await chooser.SetFilesAsync(Visitor.FileOf("ages.csv", "name,age\nb1,31.5\nc2,40\nnobody,7\n"));
        await Expect(visitor.Page.GetByText("1 row named no node: “nobody”. 22 nodes had no row")).ToBeVisibleAsync();
        await visitor.AuditAsync();
        await visitor.Button("Add these attributes").ClickAsync();
        await visitor.Field("Colour by").SelectOptionAsync("age");
        await Expect(visitor.Figure("The network by its communities")).ToContainTextAsync("≥ 31.5");
        await visitor.AuditAsync();
    }

    [Fact]
    public async Task A_two_mode_network_gets_groups_of_each_side()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.AddNetworkAsync("visits.json", RicherNetworks.TwoMode);

        await visitor.StartAsync("Fit");

        await Expect(visitor.Page.GetByText("3 groups of “plant” and 3 groups of “insect”")).ToBeVisibleAsync();
        await visitor.Radio("6 groups").CheckAsync();
        await Expect(visitor.Field("Descriptions")).ToContainTextAsync("One side of a pair");
    }

    [Fact]
    public async Task Repeated_edges_that_mislead_the_model_are_counted_by_a_button()
    {
        await using var visitor = await browser.VisitAsync();
        var random = new Random(1);
        var rows = Enumerable.Range(0, 100)
            .SelectMany(_ => Enumerable.Repeat($"n{random.Next(40)},n{random.Next(40)}", random.Next(1, 20)));
        await visitor.AddNetworkAsync("contacts.csv", $"source,target\n{string.Join('\n', rows)}");
        await visitor.StartAsync("Fit", ("Most groups", "30"));

        await visitor.Button("Count repeated edges as weights").ClickAsync();

        await Expect(visitor.Link("contacts.csv (Weights: Add up repeated rows)")).ToBeVisibleAsync();
        await Expect(visitor.Title).ToContainTextAsync("No groups found");
        var options = (await browser.Service.Client.JsonAsync(visitor.Resource))["options"];
        Assert.Equal((true, 1, 30), ((bool)options["useWeights"], (int)options["seed"], (int)options["maxGroups"]));
    }

    [Fact]
    public async Task A_cure_keeps_the_pairs_of_a_prediction()
    {
        await using var visitor = await browser.VisitAsync();
        var client = browser.Service.Client;
        var job = await client.RunJobAsync(await client.UploadAsync(RicherNetworks.TwoMode), "predict", """{"pairs": [["n0", "n53"]], "effort": "fast"}""");
        await visitor.Page.EvaluateAsync("path => location.hash = path", job["/v1".Length..]);

        await visitor.Button("Keep the types of node apart").ClickAsync();

        await Expect(visitor.Page.GetByText("With types of node")).ToBeVisibleAsync();
        await Expect(visitor.Field("Your pairs")).ToContainTextAsync("n0n53");
    }

    [Fact]
    public async Task The_karate_club_explains_its_lack_of_groups_and_can_be_divided_anyway()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.Button("Karate club").ClickAsync();
        await visitor.StartAsync("Fit");
        await Expect(visitor.Page.GetByText("Zachary’s karate club")).ToBeVisibleAsync();

        await visitor.Button("Show the best 2 groups anyway").ClickAsync();

        await Expect(visitor.Title).ToHaveTextAsync(new Regex("^2 groups, .* worse than no structure$"));
        await visitor.Link("Help").ClickAsync();
        await Expect(visitor.Page.GetByText("Each bit saved doubles the odds")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_named_community_keeps_its_name_in_a_figure_that_is_enlarged_and_saved_without_its_title()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.AddNetworkAsync("cliques.json", Cliques.Three);
        await visitor.StartAsync("Fit");
        var figure = visitor.Figure("The network by its communities");
        await visitor.Field("Communities").GetByText("Community 1").ClickAsync();
        await visitor.Field("Name for figures and tables").FillAsync("Left & <right>");
        await visitor.Button("Rename").ClickAsync();
        await Expect(figure).ToContainTextAsync("Left & <right> (1)");
        await visitor.Field("Title and caption").UncheckAsync();

        await visitor.Page.ReloadAsync();

        await Expect(visitor.Field("Descriptions")).ToContainTextAsync("partner is Left & <right>");
        var width = (await figure.BoundingBoxAsync()).Width;
        await visitor.Button("Zoom in").ClickAsync();
        Assert.InRange((await figure.BoundingBoxAsync()).Width / width, 1.4, 1.6);
        var svg = await visitor.DownloadAsync(visitor.Button("Save as SVG"));
        Assert.Contains("Left &amp; &lt;right&gt;", svg);
        Assert.DoesNotContain("communities</text>", svg);
        Assert.Contains("PNG", (await visitor.DownloadAsync(visitor.Button("Save as PNG")))[..4]);
    }

    [Fact]
    public async Task A_sample_runs_to_a_precision_shows_its_errors_and_can_run_longer()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.AddNetworkAsync("cliques.json", Cliques.Three);
        await visitor.StartAsync("Sample");
        var precision = visitor.Page.GetByRole(AriaRole.Region, new() { Name = "Precision" });
        await Expect(precision).ToContainTextAsync("within the ± 5.0 that was asked for");
        await visitor.Radio("3 groups").CheckAsync();
        await Expect(visitor.Field("Descriptions")).ToContainTextAsync("It is stable");
        await visitor.Field("Find a node").FillAsync("n29");
        await visitor.Field("Find a node").PressAsync("Enter");
        await Expect(visitor.Selection).ToContainTextAsync(new Regex(@"of draws \(± [\d.]+ points\)"));

        await visitor.Button("Run longer").ClickAsync();

        await Expect(precision).ToContainTextAsync(new Regex(@"within the ± [0-2]\.\d that was asked for"));
    }

    [Fact]
    public async Task After_a_sample_the_nodes_sort_by_certainty_and_their_table_has_it()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.Button("Les Misérables").ClickAsync();
        await visitor.StartAsync("Sample", ("Chains", "2"), ("Draws per chain", "50"));
        await visitor.Page.GetByText("All 77 nodes").ClickAsync();

        await visitor.Field("All nodes").GetByText("Certainty").ClickAsync();

        var table = await visitor.DownloadAsync(visitor.Field("Each node’s community and certainty").GetByText("CSV"));
        var leastCertain = table.TrimEnd().Split('\n')[1..].Select(row => row.Split(','))
            .MinBy(cells => double.Parse(cells[^1], provider: null))[0];
        await Expect(visitor.Field("All nodes").GetByRole(AriaRole.Row).Nth(1)).ToContainTextAsync(leastCertain);
        await visitor.AuditAsync();
    }
}
