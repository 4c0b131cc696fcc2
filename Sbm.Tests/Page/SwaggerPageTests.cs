using System.Text.Json.Nodes;
using Microsoft.Playwright;
using Sbm.Tests.Neighbours;
using Sbm.Tests.Service;

namespace Sbm.Tests.Page;

[Collection<SharedBrowser>]
public sealed class SwaggerPageTests(BrowserFixture browser)
{
    [Fact]
    public async Task A_file_can_be_uploaded_and_fitted_with_what_Swagger_UI_fills_in()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.Link("API").ClickAsync();

        var network = await ExecuteAsync(visitor.Page, "post", "/v1/networks", form => form.Locator("tr[data-property-name=file] input[type=file]").SetInputFilesAsync(Visitor.FileOf("cliques.csv", Visitor.Cliques)));
        var (file, firstOption) = (visitor.Page.Locator("input[type=file]").First,
            visitor.Page.Locator("tr[data-param-in=query]").First);
        Assert.True((await file.BoundingBoxAsync()).Y < (await firstOption.BoundingBoxAsync()).Y);
        Assert.Equal(24, (int?)network["nodeCount"]);
        var job = await ExecuteAsync(visitor.Page, "post", "/v1/networks/{id}/fit", form => form.Locator("tr[data-param-name=id] input").FillAsync((string)network["id"]));
        Assert.Equal("succeeded", (string)job["status"]);
        var result = await ExecuteAsync(visitor.Page, "get", "/v1/jobs/{id}/result", form => form.Locator("tr[data-param-name=id] input").FillAsync((string)job["id"]));

        Assert.Equal(3, (int?)result["groupCounts"]?[0]);
    }

    [Theory]
    [InlineData("application/*", "json")]
    [InlineData("text/plain", "csv")]
    public async Task The_example_needs_no_file_and_has_groups_to_find(string contentType, string format)
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.Link("API").ClickAsync();

        var network = await ExecuteAsync(visitor.Page, "post", "/v1/networks", form => form.GetByLabel("Request content type").SelectOptionAsync(contentType));

        var job = await browser.Service.Client.RunJobAsync($"/v1/networks/{network["id"]}", "fit", "{}");
        Assert.Equal((format, 12), ((string)network["format"], (int?)network["nodeCount"]));
        Assert.Equal(2, (int?)(await browser.Service.Client.JsonAsync($"{job}/result"))["groupCounts"][0]);
    }

    [Fact]
    public async Task Reset_clears_the_files_and_a_missing_file_is_pointed_out()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.Link("API").ClickAsync();
        ILocator Part(string name) => visitor.Page.Locator($"tr[data-property-name={name}] input[type=file]");

        var network = await ExecuteAsync(visitor.Page, "post", "/v1/networks", async form =>
        {
            await Part("nodes").SetInputFilesAsync(Visitor.FileOf("nodes.csv", "id,room\nstranger,1\na1,2\n"));
            await visitor.Button("Reset").ClickAsync();
            await Assertions.Expect(Part("nodes")).ToHaveValueAsync("");
            await visitor.Button("Execute").ClickAsync();
            await Assertions.Expect(Part("file")).ToBeInViewportAsync();
            await Part("file").SetInputFilesAsync(Visitor.FileOf("cliques.csv", Visitor.Cliques));
        });

        Assert.Equal(24, (int?)network["nodeCount"]);
    }

    [Fact]
    public async Task An_answer_in_json_is_saved_under_the_name_of_its_route()
    {
        await using var visitor = await browser.VisitAsync();
        var job = await browser.Service.Client.RunJobAsync(await browser.Service.Client.UploadAsync(Visitor.Cliques), "fit", "{}");
        await visitor.Link("API").ClickAsync();
        await ExecuteAsync(visitor.Page, "get", "/v1/jobs/{id}/partition", form => form.Locator("tr[data-param-name=id] input").FillAsync(Calls.IdOf(job)));

        var download = await visitor.Page.RunAndWaitForDownloadAsync(() => visitor.Page.Locator(".download-contents").ClickAsync());

        Assert.Equal("partition.json", download.SuggestedFilename);
        Assert.Equal(24, JsonNode.Parse(File.ReadAllText(await download.PathAsync()))["nodes"].AsArray().Count);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_page_and_Swagger_UI_work_under_a_path_whether_or_not_the_proxy_names_it(bool isNamed)
    {
        await using var service = await TestService.StartAsync(new() { ["Sbm:AllowRemoteAccessWithoutKeys"] = "true" });
        await using var nginx = await Neighbour.NginxAsync(isNamed ? ProxyTests.Example(service.Address) : ProxyTests.Bare("/sbm/", service.Address));
        await using var visitor = await browser.VisitAsync(address: new(nginx.Address, "sbm/"));
        await visitor.AddNetworkAsync("cliques.csv", Visitor.Cliques);
        await visitor.StartAsync("Fit");
        await Assertions.Expect(visitor.Title).ToContainTextAsync("3 communities");
        var job = Calls.IdOf(visitor.Resource);

        await visitor.Link("API").ClickAsync();

        var draw = await ExecuteAsync(visitor.Page, "post", "/v1/jobs/{id}/generate", form => form.Locator("tr[data-param-name=id] input").FillAsync(job));
        Assert.Equal(24, (int?)draw["nodeCount"]);
    }

    /// <summary>Opens an operation, fills in its form, executes it, and reads the answer off the screen.</summary>
    private static async Task<JsonNode> ExecuteAsync(IPage page, string method, string path, Func<ILocator, Task> fill)
    {
        var operation = page.Locator($".opblock-{method}", new() { Has = page.Locator($"[data-path='{path}']") });
        await operation.Locator(".opblock-summary-control").ClickAsync();
        var tryOut = operation.Locator(".try-out__btn").First;
        if ((await tryOut.TextContentAsync()).Contains("Try", StringComparison.Ordinal))
        {
            await tryOut.ClickAsync();
        }

        await fill(operation);
        // Swagger UI takes in what was typed only after a pause. Until then it refuses to execute, and shows no request.
        await Calls.UntilAsync(async () =>
        {
            await operation.GetByRole(AriaRole.Button, new() { Name = "Execute" }).ClickAsync();
            await page.WaitForTimeoutAsync(400);
            return await operation.Locator(".loading-container, .live-responses-table").CountAsync() > 0;
        });
        return JsonNode.Parse(await operation.Locator(".live-responses-table .highlight-code pre").TextContentAsync());
    }
}
