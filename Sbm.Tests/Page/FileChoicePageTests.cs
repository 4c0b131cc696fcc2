using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Sbm.Tests.Page;

[Collection<SharedBrowser>]
public sealed class FileChoicePageTests(BrowserFixture browser)
{
    [Fact]
    public async Task Two_files_are_a_network_and_its_nodes_and_three_are_too_many()
    {
        await using var visitor = await browser.VisitAsync();
        FilePayload[] files =
        [
            Visitor.FileOf("people.csv", "id,room\nann,the long room upstairs\nbob,the long room upstairs\ncy,b\nNotreDame,b\n"),
            Visitor.FileOf("ties.csv", "source,target,weight\nann,bob,2003\nbob,cy,2004\n"),
        ];
        var picker = visitor.Page.Locator("input[type=file]");

        await picker.SetInputFilesAsync([.. files, Visitor.FileOf("third.csv", "")]);
        await Expect(visitor.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("too many files");
        await picker.SetInputFilesAsync(files);
        await visitor.Button("Swap them").ClickAsync();

        await Expect(visitor.Page.GetByText("ties.csv is read as the network, and people.csv as its table of nodes")).ToBeVisibleAsync();
        await Expect(visitor.Page.GetByRole(AriaRole.Row).Nth(1)).ToHaveTextAsync("annbob2003");
        await visitor.Button("Use this network").ClickAsync();
        await visitor.StartAsync("Fit");
        await visitor.Field("Find a node").FillAsync("notre dame");
        await Expect(visitor.Field("Matching nodes")).ToHaveTextAsync("NotreDame");
    }

    [Fact]
    public async Task A_file_that_changed_on_disk_is_named_as_the_cause()
    {
        await using var visitor = await browser.VisitAsync();
        var path = Path.GetTempFileName();
        File.WriteAllText(path, Visitor.Cliques);
        await visitor.Page.Locator("input[type=file]").SetInputFilesAsync(path);
        await Expect(visitor.Fact("Nodes")).ToHaveTextAsync("24");

        File.Delete(path);
        await visitor.Button("Use this network").ClickAsync();

        await Expect(visitor.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("was changed or moved after you chose it");
    }

    [Fact]
    public async Task Choosing_the_column_that_was_guessed_changes_no_edge()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.ChooseFileAsync("contacts.txt", "20 1 2\n20 2 3\n40 3 4\n40 4 5\n60 5 1\n");
        await Expect(visitor.Field("Source column")).ToContainTextAsync("Automatic (2)");

        await visitor.Field("Source column").SelectOptionAsync("2");

        await Expect(visitor.Field("Target column")).ToHaveValueAsync("3");
        await Expect(visitor.Fact("Nodes")).ToHaveTextAsync("5");
    }
}
