using Sbm.Tests.Service;

namespace Sbm.Tests.Page;

[Collection<SharedBrowser>]
public sealed class EventSourceTests(BrowserFixture browser)
{
    [Fact]
    public async Task A_browsers_EventSource_shows_the_end_of_a_job_once_and_then_closes()
    {
        const string Follow = """
            job => new Promise(resolve => {
                const [source, statuses] = [new EventSource(`${job}/events`), []];
                source.addEventListener("job", event => statuses.push(JSON.parse(event.data).status) > 1 && resolve(statuses));
                source.onerror = () => source.readyState === EventSource.CLOSED && resolve(statuses);
            })
            """;
        await using var visitor = await browser.VisitAsync();
        var client = browser.Service.Client;
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.Three), "fit");

        Assert.Equal(["succeeded"], await visitor.Page.EvaluateAsync<string[]>(Follow, job));
    }
}
