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

    [Fact]
    public async Task The_example_in_json_can_be_uploaded_with_no_file()
    {
        await using var visitor = await browser.VisitAsync();
        await visitor.Link("API").ClickAsync();

        var network = await ExecuteAsync(visitor.Page, "post", "/v1/networks", async form =>
        {
            await form.GetByLabel("Request content type").SelectOptionAsync("application/*");
            await form.GetByRole(AriaRole.Button, new() { Name = "Reset" }).ClickAsync();
        });

        Assert.Equal(("json", 6), ((string)network["format"], (int?)network["nodeCount"]));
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
