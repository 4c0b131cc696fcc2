using Sbm.Api.Hosting;

namespace Sbm.Tests.Service;

public sealed class AttributeRouteTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    private readonly HttpClient client = fixture.Client;

    [Fact]
    public async Task A_table_is_joined_by_the_column_of_names_and_reaches_a_finished_job_and_the_exports()
    {
        var network = await client.UploadAsync(Cliques.WithAttributes);
        var job = await client.RunJobAsync(network, "fit", """{"seed": 1}""");
        var result = (await client.FetchAsync($"{job}/result")).Text;

        var join = (await client.SubmitAsync($"{network}/attributes",
            "team;who;note\r\nX;n1;=1+1\r\nY;stranger;\r\nZ;n0;NA\r\nW;n1;again\r\n")).Expect(200).Json;

        Assert.Equal((3, 1, 28), ((int)join["matched"], (int)join["unmatched"], (int)join["nodesWithoutRow"]));
        Assert.Equal(("who", "stranger", "repeated-nodes"),
            ((string)join["keyColumn"], (string)join["unmatchedNames"][0], (string)join["warnings"][0]["code"]));
        Assert.Equal("""["age","team","note"]""", (await client.JsonAsync(network))["attributes"].ToJsonString());
        Assert.StartsWith(
            "node,level1,level2,age,team,note\nn0,0,0,20.5,Z,\nn1,0,0,21.5,X,'=1+1\nn2,0,0,22.5,,\n",
            (await client.FetchAsync($"{job}/partition?format=csv&attributes=true")).Text);
        Assert.Equal("X", (string)(await client.JsonAsync($"{network}/edges"))["attributes"]["team"][1]);
        Assert.Equal(result, (await client.FetchAsync($"{job}/result")).Text);
    }

    [Fact]
    public async Task Earlier_values_are_merged_or_their_loss_is_told_and_a_preview_changes_nothing()
    {
        var network = await client.UploadAsync("a b\nb c");
        async Task<string> AddAsync(string query, string table)
        {
            var join = (await client.SubmitAsync($"{network}/attributes{query}", table)).Expect(200).Json;
            var values = (await client.JsonAsync($"{network}/edges"))["attributes"]["area"].AsArray();
            return $"{string.Join(',', values)} {string.Join(' ', join["warnings"].AsArray().Select(warning => warning["code"]))}";
        }

        Assert.Equal("EU,AS, ", await AddAsync("", "id,area\na,EU\nb,AS"));
        Assert.Equal("EU,AS, values-lost", await AddAsync("?preview", "id,area\nc,OC"));
        Assert.Equal("EU,AS,NA ", await AddAsync("?merge=true", "id,area\nc,NA"));
        Assert.Equal("AF,AS,NA values-replaced", await AddAsync("?merge=true", "id,area\na,AF"));
        Assert.Equal(",,OC values-lost values-replaced", await AddAsync("", "id,area\nc,OC"));
    }

    [Fact]
    public async Task Classes_and_measurements_are_taken_as_asked_and_a_value_for_few_nodes_proves_nothing()
    {
        var network = await client.UploadAsync(Cliques.Three);
        var job = await client.RunJobAsync(network, "fit", """{"seed": 1}""");
        var table = "node,plot,eggs,ring"
            + string.Concat(Enumerable.Range(0, 30).Select(node => $"\nn{node},{node / 2},{node % 3},{(node % 10 == 0 ? node : "")}"));

        (await client.SubmitAsync($"{network}/attributes?classes=plot&classes=ring&measurements=eggs", table)).Expect(200);
        (await client.SubmitAsync($"{network}/attributes?merge", "node,plot\nn0,20")).Expect(200);

        var attributes = (await client.JsonAsync($"{job}/attributes"))["attributes"].AsArray().ToDictionary(each => (string)each["name"]);
        Assert.Equal((false, true), ((bool)attributes["plot"]["isMeasurement"], (bool)attributes["eggs"]["isMeasurement"]));
        Assert.Contains("only 3 nodes", (string)attributes["ring"]["sentence"]);
        Assert.Contains("'plots'", (await client.SubmitAsync($"{network}/attributes?classes=plots", table)).ExpectProblem(400, "invalid-option"));
    }

    [Fact]
    public async Task An_attribute_that_is_deleted_is_gone_for_every_host()
    {
        await using var other = await TestService.StartAsync(null, ServiceRole.Api, fixture.Service.ConnectionString);
        var network = await client.UploadAsync("a b");
        (await client.SubmitAsync($"{network}/attributes", "id,mg/l\na,1\nb,2")).Expect(200);
        Assert.NotNull((await other.Client.JsonAsync($"{network}/edges"))["attributes"]);

        using var deleted = await client.DeleteAsync($"{network}/attributes/mg%2Fl", TestContext.Current.CancellationToken);
        using var repeated = await client.DeleteAsync($"{network}/attributes/mg%2Fl", TestContext.Current.CancellationToken);

        Assert.Equal((204, 404), ((int)deleted.StatusCode, (int)repeated.StatusCode));
        Assert.Null((await other.Client.JsonAsync($"{network}/edges"))["attributes"]);
    }

    [Fact]
    public async Task Tables_sent_to_two_hosts_at_once_are_all_kept_and_each_host_sees_the_latest()
    {
        await using var other = await TestService.StartAsync(null, ServiceRole.Api, fixture.Service.ConnectionString);
        HttpClient[] hosts = [client, other.Client];
        var network = await client.UploadAsync(Cliques.Three);
        await other.Client.JsonAsync($"{network}/edges");

        await Task.WhenAll(Enumerable.Range(0, 6).Select(async turn =>
            (await hosts[turn % 2].SubmitAsync($"{network}/attributes", $"id,c{turn}\nn0,a\nn1,a\n")).Expect(200)));
        Assert.Equal(6, (await other.Client.JsonAsync($"{network}/edges"))["attributes"].AsObject().Count);
        (await client.SubmitAsync($"{network}/attributes", "id,c0\nn0,b\nn1,b\n")).Expect(200);

        Assert.Equal("b", (string)(await other.Client.JsonAsync($"{network}/edges"))["attributes"]["c0"][0]);
    }

    [Fact]
    public async Task A_table_that_is_of_no_use_or_past_a_limit_is_refused_and_changes_nothing()
    {
        var network = await client.UploadAsync(Cliques.WithAttributes);
        var columns = string.Join(',', Enumerable.Range(0, 99).Select(column => $"c{column}"));

        Assert.Contains("such as 'n0'", (await client.SubmitAsync(
            $"{network}/attributes", "id,age\nann,3\nbob,4\n")).ExpectProblem(400, "invalid-file"));
        (await client.SubmitAsync($"{network}/attributes", "id\nn0\nn1\n")).ExpectProblem(400, "invalid-file");
        (await client.SubmitAsync($"{network}/attributes", "")).Expect(400);
        (await client.SubmitAsync($"{network}/attributes", $"id,{columns}\nn0,{columns}\n")).ExpectProblem(413, "limit-exceeded");
        (await client.SubmitAsync($"/v1/networks/{Guid.NewGuid()}/attributes", "id,age\nn0,3\n"))
            .ExpectProblem(404, "network-not-found");

        Assert.Equal("""["team","age"]""", (await client.JsonAsync(network))["attributes"].ToJsonString());
    }
}
