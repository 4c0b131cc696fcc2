using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Sbm.Api.Hosting;
using Sbm.Tests.Service;
using static Sbm.Tests.Access.KeyedService;

namespace Sbm.Tests.Access;

public sealed partial class KeyTests(KeyedService keyed) : IClassFixture<KeyedService>
{
    private const string SmallSample = """{"chains": 2, "samples": 10, "burnIn": 0, "keepSamples": true, "effort": "fast"}""";

    /// <summary>Every route that the service maps, so that a new one is tested without being named here.</summary>
    private List<(HttpMethod Method, string Pattern)> Routes =>
    [
        .. from route in keyed.Service.App.Services.GetRequiredService<EndpointDataSource>().Endpoints.Cast<RouteEndpoint>()
           from method in route.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET"]
           select (new HttpMethod(method), route.RoutePattern.RawText),
    ];

    [Fact]
    public async Task Every_route_but_health_needs_an_owners_key()
    {
        var routes = Routes.ToLookup(route => route.Pattern is "/health/live" or "/health/ready");
        Assert.Contains((HttpMethod.Post, "/v1/networks/{id:guid}/fit"), routes[false]);
        foreach (var (method, pattern) in routes[false])
        {
            var path = Fill(pattern, $"/v1/networks/{Guid.NewGuid()}", $"/v1/jobs/{Guid.NewGuid()}");
            var refusal = await keyed.Stranger.CallAsync(method, path.ToUpperInvariant());
            ExpectRefusal(refusal, "key-required");
            Assert.Equal("Bearer", refusal.Message.Headers.WwwAuthenticate.ToString());
            foreach (var key in new[] { AliceKey[..^1], AliceKey + "x", AliceKey.ToUpperInvariant(), OperatorKey })
            {
                ExpectRefusal(await keyed.Stranger.CallAsync(method, path, null, Bearer(key)), "key-invalid");
            }

            void ExpectRefusal(Answer answer, string code)
            {
                if (method == HttpMethod.Head)
                {
                    Assert.Empty(answer.Expect(401).Text);
                }
                else
                {
                    answer.ExpectProblem(401, code);
                }
            }
        }

        foreach (var open in routes[true].Select(route => route.Pattern).Concat(["/", "/swagger/index.html", "/swagger/v1/swagger.json"]))
        {
            (await keyed.Stranger.FetchAsync(open)).Expect(200);
        }
    }

    [Fact]
    public async Task On_every_route_another_owners_id_is_like_one_that_never_was()
    {
        var network = await keyed.Alice.UploadAsync(Cliques.Three);
        var sample = await keyed.Alice.RunJobAsync(network, "sample", SmallSample);
        var prediction = await keyed.Alice.RunJobAsync(network, "predict", "{}");
        var comparison = await keyed.Alice.RunJobAsync(network, "compare", SmallSample);
        var timed = await keyed.Alice.RunJobAsync(await keyed.Alice.UploadAsync("source,target,year\na,b,1"), "fit", """{"useTimes": true}""");
        var (noNetwork, noJob) = ($"/v1/networks/{Guid.NewGuid()}", $"/v1/jobs/{Guid.NewGuid()}");

        // Deletions come last, and the network's last of all.
        var routes = Routes.Where(route => route.Pattern.Contains('{'))
            .OrderBy(route => (route.Method == HttpMethod.Delete, route.Pattern.TrimEnd('/') == "/v1/networks/{id:guid}"));
        foreach (var (method, pattern) in routes)
        {
            var job = pattern.Split('/')[^1] switch { "links" => prediction, "comparison" => comparison, "periods" => timed, _ => sample };
            HttpContent Body() => pattern.EndsWith("/score", StringComparison.Ordinal) ? new StringContent($$"""{"levels": [[{{string.Join(',', Cliques.ThreeGroups)}}]]}""")
                : pattern.EndsWith("/sample", StringComparison.Ordinal) || pattern.EndsWith("/compare", StringComparison.Ordinal) ? new StringContent(SmallSample)
                : method == HttpMethod.Post && pattern.EndsWith("/attributes", StringComparison.Ordinal) ? new StringContent("id,matrix\nn0,31\nn1,47\n")
                : null;

            var others = (await keyed.Bob.CallAsync(method, Fill(pattern, network, job), Body())).Expect(404);
            var nobodys = await keyed.Bob.CallAsync(method, Fill(pattern, noNetwork, noJob), Body());
            Assert.Equal(Id().Replace(nobodys.Text, ""), Id().Replace(others.Text, ""));

            // The same request from the owner shows that the 404 was not for another reason.
            var own = await keyed.Alice.CallAsync(method, Fill(pattern, network, job), Body());
            Assert.True(own.Status < 300, $"{method} {pattern}: {own.Text}");
        }
    }

    [Fact]
    public async Task Lists_starts_and_idempotency_keys_do_not_cross_owners()
    {
        var once = ("Idempotency-Key", "the same for both");
        var (hers, his) = (await keyed.Alice.UploadAsync(Cliques.Three), await keyed.Bob.UploadAsync(Cliques.Three));
        var herJob = (string)(await keyed.Alice.SubmitAsync($"{hers}/compare", """{"evidence": false, "effort": "fast"}""", once, ("Prefer", "wait=60"))).Expect(202).Json["id"];
        var hisJob = (string)(await keyed.Bob.SubmitAsync($"{his}/fit", null, once)).Expect(202).Json["id"];

        async Task<IEnumerable<string>> HisListAsync(string path) => (await keyed.Bob.JsonAsync(path))["items"].AsArray().Select(item => (string)item["id"]);
        Assert.Equal([Id().Match(his).Value], await HisListAsync("/v1/networks"));
        Assert.Equal([hisJob], await HisListAsync("/v1/jobs"));
        await keyed.Bob.AwaitJobAsync($"/v1/jobs/{hisJob}");
        (await keyed.Bob.FetchAsync($"/v1/jobs/{hisJob}/agreement?with={herJob}")).ExpectProblem(404, "job-not-found");
        foreach (var path in new[] { $"/v1/jobs?networkId={Id().Match(hers)}", $"/v1/jobs?parentId={herJob}" })
        {
            Assert.NotEmpty((await keyed.Alice.JsonAsync(path))["items"].AsArray());
            Assert.DoesNotContain("\"kind\"", (await keyed.Bob.FetchAsync(path)).Text);
        }

        (await keyed.Bob.SubmitAsync($"{his}/fit", $$"""{"startFrom": "{{herJob}}"}""")).Expect(404);
    }

    [Fact]
    public async Task The_dashboard_opens_to_the_operator_alone_also_from_a_browsers_prompt()
    {
        static (string, string) Basic(string password) => ("Authorization", $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes($"anyone:{password}"))}");

        foreach (var path in new[] { "/hangfire", "/HANGFIRE/servers", "/hangfire/jobs/enqueued" })
        {
            var prompt = await keyed.Stranger.FetchAsync(path);
            prompt.ExpectProblem(401, "operator-key-required");
            Assert.Equal("Basic", prompt.Message.Headers.WwwAuthenticate.Single().Scheme);
            foreach (var wrong in new[] { Bearer(AliceKey), Basic(AliceKey), Basic(""), ("Authorization", "Basic not base 64") })
            {
                (await keyed.Stranger.FetchAsync(path, wrong)).Expect(401);
            }

            Assert.Contains("Sbm jobs", (await keyed.Stranger.FetchAsync(path, Basic(OperatorKey))).Expect(200).Text);
        }

        var page = (await keyed.Stranger.FetchAsync("/hangfire", Bearer(OperatorKey))).Expect(200).Text;
        (await keyed.Stranger.FetchAsync(StyleSheet().Match(page).Value, Basic(OperatorKey))).Expect(200);
    }

    [Fact]
    public async Task With_keys_the_service_answers_to_any_host_name_behind_a_proxy() =>
        (await keyed.Alice.SubmitAsync("/v1/networks?preview", "a b", ("Host", "sbm.example"), ("Origin", "https://lab.example"))).Expect(200);

    [Fact]
    public async Task One_owners_flood_is_refused_and_leaves_the_other_alone()
    {
        await using var limited = await TestService.StartAsync(new(Keys) { ["Sbm:RequestsPerSecond"] = "1" }, ServiceRole.Api, keyed.Service.ConnectionString);

        var answers = await Task.WhenAll(Enumerable.Range(0, 60).Select(_ => limited.Client.FetchAsync("/v1/jobs", Bearer(AliceKey))));

        Assert.Contains(answers, answer => answer.Status == 200);
        var refusal = answers.First(answer => answer.Status != 200);
        refusal.ExpectProblem(429, "rate-limited");
        Assert.Equal(TimeSpan.FromSeconds(1), refusal.Message.Headers.RetryAfter.Delta);
        (await limited.Client.FetchAsync("/v1/jobs", Bearer(BobKey))).Expect(200);
        await Calls.UntilAsync(async () => (await limited.Client.FetchAsync("/v1/jobs", Bearer(AliceKey))).Status == 200);
    }

    private static string Fill(string pattern, string network, string job)
    {
        var path = pattern.Replace("/v1/networks/{id:guid}", network).Replace("/v1/jobs/{id:guid}", job).Replace("{name}", "matrix");
        Assert.True(!path.Contains('{'), $"This test must be told what the parameter of {pattern} is.");
        return pattern.EndsWith("/agreement", StringComparison.Ordinal) ? $"{path}?with={Id().Match(job)}" : path;
    }

    [GeneratedRegex("[0-9a-f-]{36}")]
    private static partial Regex Id();

    [GeneratedRegex(@"/hangfire/css\w+")]
    private static partial Regex StyleSheet();
}
