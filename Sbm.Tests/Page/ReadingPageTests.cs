using Microsoft.Playwright;
using Sbm.Api.Http;
using Sbm.Api.Networks;
using Sbm.Tests.Service;
using static Microsoft.Playwright.Assertions;

namespace Sbm.Tests.Page;

[Collection<SharedBrowser>]
public sealed class ReadingPageTests(BrowserFixture browser)
{
    [Fact]
    public async Task A_dropped_file_is_shown_as_read_and_its_direction_and_columns_can_be_corrected()
    {
        await using var visitor = await browser.VisitAsync();
        var page = visitor.Page;
        var dragged = await page.EvaluateHandleAsync(
            "text => { const data = new DataTransfer(); data.items.add(new File([text], 'letters.csv')); return data; }",
            "source,target,via\nann,bob,post\nbob,cy,post\ncy,dee,post\n");

        await page.GetByText("Drop a network file here").DispatchEventAsync("drop", new { dataTransfer = dragged });
        await Expect(visitor.Fact("Nodes")).ToHaveTextAsync("4");
        await Expect(visitor.Field("Warnings")).ToContainTextAsync("direction");
        await visitor.AuditAsync();
        await visitor.Field("Direction").SelectOptionAsync("Directed");
        await visitor.Field("Target column").SelectOptionAsync("via");
        await Expect(page.GetByRole(AriaRole.Row).Nth(1)).ToHaveTextAsync("annpost");
        await visitor.Button("Use this network").ClickAsync();

        await Expect(visitor.Button("Find the groups")).ToBeVisibleAsync();
        await Expect(visitor.Fact("Direction")).ToHaveTextAsync("Directed");
    }

    [Fact]
    public async Task A_near_reading_can_be_picked_and_a_table_of_nodes_added()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.ChooseFileAsync("contacts.txt", "20 1 2\n20 2 3\n40 3 4\n40 4 5\n60 5 1\n");
        await Expect(visitor.Fact("Nodes")).ToHaveTextAsync("5");
        await visitor.AuditAsync();

        await visitor.Button("from column '1' to column '2'").ClickAsync();
        await Expect(visitor.Fact("Nodes")).ToHaveTextAsync("8");
        var nodes = "id,room\n1,a\n2,a\n3,b\n4,b\n5,b\n99,b\n"u8.ToArray();
        await visitor.Field("Table of nodes").SetInputFilesAsync(new FilePayload { Name = "nodes.csv", MimeType = "text/csv", Buffer = nodes });
        await Expect(visitor.Fact("Nodes")).ToHaveTextAsync("9");
        await Expect(visitor.Field("Column of the nodes’ names")).ToContainTextAsync("Automatic (id)");
        await visitor.Button("Use this network").ClickAsync();

        await Expect(visitor.Button("Find the groups")).ToBeVisibleAsync();
        await Expect(visitor.Fact("Node attributes")).ToHaveTextAsync("room");
    }

    [Fact]
    public async Task A_second_table_of_nodes_adds_to_the_first_and_its_key_can_be_chosen()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.AddNetworkAsync("ring.csv", "from,to\na,b\nb,c\nc,a\n");
        async Task ChooseAsync(string table) =>
            await (await visitor.Page.RunAndWaitForFileChooserAsync(() => visitor.Button("Add a table of nodes").ClickAsync()))
                .SetFilesAsync(Visitor.FileOf("nodes.csv", table));

        await ChooseAsync("mate,bird,nest\nb,a,1\na,b,2\n");
        await Expect(visitor.Page.GetByText("joined on its column “mate”")).ToBeVisibleAsync();
        await visitor.Field("Column of the nodes’ names").SelectOptionAsync("bird");
        await Expect(visitor.Page.GetByText("joined on its column “bird”")).ToBeVisibleAsync();
        await visitor.Button("Add these attributes").ClickAsync();
        await Expect(visitor.Fact("Node attributes")).ToHaveTextAsync("mate, nest");
        await ChooseAsync("bird,nest\nc,3\n");
        await visitor.Button("Add these attributes").ClickAsync();
        await Expect(visitor.Page.GetByText("Added nest.")).ToBeVisibleAsync();
        visitor.Page.Dialog += (_, question) => question.AcceptAsync();
        await visitor.Page.GetByText("Remove an attribute").ClickAsync();
        await visitor.Button("Remove mate").ClickAsync();

        await Expect(visitor.Fact("Node attributes")).ToHaveTextAsync("nest");
        var edges = await visitor.Page.APIRequest.GetAsync(visitor.Page.Url.Replace("#/", "v1/") + "/edges");
        Assert.Contains("\"nest\":[1,2,3]", await edges.TextAsync());
    }

    [Fact]
    public async Task A_file_that_cannot_be_read_is_explained_and_every_way_to_read_it_is_offered()
    {
        await using var visitor = await browser.VisitAsync();

        await visitor.ChooseFileAsync("nothing.csv", "");

        await Expect(visitor.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("The file");
        await Expect(visitor.Button("Use this network")).ToBeDisabledAsync();
        var controls = await visitor.Page.Locator("form [name]:visible").EvaluateAllAsync<string[]>("controls => controls.map(control => control.name)");
        Assert.Equal(["name", "preview", "tag"],
            ApiJson.Options.GetTypeInfo(typeof(UploadQuery)).Properties.Select(option => option.Name).Except(controls).Order());
    }

    [Fact]
    public async Task A_warning_has_a_button_and_the_file_and_its_reading_outlast_a_reload_and_going_back()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.ChooseFileAsync("cliques.csv", Visitor.Cliques);
        await Expect(visitor.Field("Warnings")).Not.ToContainTextAsync("=");
        await visitor.Button("Direction: Directed").ClickAsync();
        await Expect(visitor.Fact("Direction")).ToHaveTextAsync("Directed");
        await visitor.Field("Keep only the largest component").CheckAsync();
        await Expect(visitor.Fact("Nodes")).ToHaveTextAsync("8");
        await visitor.Button("Use this network").ClickAsync();
        await Expect(visitor.Button("Find the groups")).ToBeVisibleAsync();

        await visitor.Page.GoBackAsync();
        await Expect(visitor.Field("Direction")).ToHaveValueAsync("true");
        await visitor.Page.ReloadAsync();

        await Expect(visitor.Fact("Nodes")).ToHaveTextAsync("8");
        await Expect(visitor.Fact("Direction")).ToHaveTextAsync("Directed");
    }

    [Fact]
    public async Task Each_sample_has_the_nodes_that_its_button_promises()
    {
        await using var visitor = await browser.VisitAsync();

        foreach (var (sample, nodes) in new[] { ("Les Misérables", "77"), ("College football", "115"), ("C. elegans", "297"), ("Karate club", "34"), ("Stock returns", "48"), ("Pollination", "75") })
        {
            await Expect(visitor.Button(sample)).ToContainTextAsync(nodes);
            await visitor.Button(sample).ClickAsync();
            await Expect(visitor.Fact("Nodes")).ToHaveTextAsync(nodes);
            await visitor.Page.GoBackAsync();
        }
    }

    [Fact]
    public async Task An_older_network_is_found_in_the_history_and_once_deleted_its_address_says_so()
    {
        await using var visitor = await browser.VisitAsync();
        var page = visitor.Page;
        page.Dialog += async (_, dialog) => await dialog.AcceptAsync();
        await visitor.AddNetworkAsync("<b>short-lived.csv", Visitor.Cliques);
        await Expect(visitor.Button("Find the groups")).ToBeVisibleAsync();
        var address = page.Url;
        await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => browser.Service.Client.UploadAsync(Visitor.Cliques)));

        await visitor.Link("History").ClickAsync();
        await visitor.Button("Show older").First.ClickAsync();
        await visitor.Link("<b>short-lived.csv").ClickAsync();
        await visitor.Button("Delete this network").ClickAsync();
        await Expect(visitor.Title).ToHaveTextAsync("History");
        await page.GotoAsync(address);

        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("no network");
    }

    [Fact]
    public async Task A_service_that_does_not_answer_can_be_tried_again()
    {
        await using var visitor = await browser.VisitAsync();
        await Expect(visitor.Button("Choose a file")).ToBeVisibleAsync();

        await visitor.Page.Context.SetOfflineAsync(true);
        await visitor.Link("History").ClickAsync();
        await Expect(visitor.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Check that it is running");
        await visitor.Page.Context.SetOfflineAsync(false);
        await visitor.Button("Try again").ClickAsync();

        await Expect(visitor.Title).ToHaveTextAsync("History");
    }
}
