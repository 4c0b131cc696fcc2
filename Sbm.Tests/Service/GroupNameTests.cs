using System.IO.Compression;

namespace Sbm.Tests.Service;

/// <summary>The names of groups, and what spares a client the same download twice.</summary>
public sealed class GroupNameTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    private readonly HttpClient client = fixture.Client;

    [Theory]
    [InlineData("level=1", "")]
    [InlineData("by=communities", "by=communities")]
    [InlineData("by=communities&count=2", "by=communities&count=2")]
    public async Task Names_reach_every_table_and_figure_of_their_division_and_no_other(string division, string ofPartition)
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.WithAttributes), "sample", """{"seed": 1, "chains": 1, "samples": 10}""");
        var before = (await client.FetchAsync($"{job}/nodes?format=csv&{division}")).Text;
        await Task.WhenAll(
            client.PatchTextAsync($"{job}/names?{division}", """{"0": "Plains"}"""), client.PatchTextAsync($"{job}/names?{division}", """{"1": "=West"}"""));

        string[] views =
        [
            .. ((string[])["nodes", "groups", "blocks"]).Select(table => $"{table}?{division}"),
            .. ((string[])["nodes", "groups", "blocks", "attributes", "marginals"]).Select(table => $"{table}?format=csv&{division}"),
            .. ((string[])["json", "csv", "graphml", "gexf"]).Select(format => $"partition?format={format}&{ofPartition}"),
            .. ((string[])["network", "hierarchy", "matrix"]).Select(figure => $"figures/{figure}.svg?{division}"),
        ];
        foreach (var view in views)
        {
            var text = (await client.FetchAsync($"{job}/{view}")).Expect(200).Text;
            Assert.True(text.Contains("Plains") && text.Contains(view.Contains("csv") ? "'=West" : "=West"), view);
        }

        Assert.DoesNotContain("Plains", (await client.FetchAsync($"{job}/groups?by=communities&count=3")).Expect(200).Text);
        (await client.PatchTextAsync($"{job}/names?{division}", """{"0": null, "1": ""}""")).Expect(200);
        Assert.Equal(before, (await client.FetchAsync($"{job}/nodes?format=csv&{division}")).Text);
    }

    [Fact]
    public async Task A_name_needs_a_group_that_exists_and_short_text()
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.Three), "fit");
        foreach (var body in
            new[] { """{"3": "a"}""", """{"-1": "a"}""", """{"01": "a"}""", """{"0": 1}""", $$"""{"1": "a", "0": "{{new string('x', 101)}}"}""" })
        {
            (await client.PatchTextAsync($"{job}/names", body)).ExpectProblem(400, "invalid-option");
        }

        Assert.Empty((await client.JsonAsync($"{job}/names"))["names"].AsObject());
    }

    [Fact]
    public async Task A_result_is_not_sent_again_until_attributes_or_names_change()
    {
        var network = await client.UploadAsync(Cliques.Three);
        var job = await client.RunJobAsync(network, "fit");
        Func<Task<Answer>>[] changes =
        [
            () => client.SubmitAsync($"{network}/attributes", "name,colour\nn1,red\nn2,blue\n"),
            () => client.CallAsync(HttpMethod.Delete, $"{network}/attributes/colour"),
            () => client.PatchTextAsync($"{job}/names", """{"0": "West"}"""),
        ];
        foreach (var change in changes)
        {
            var known = ("If-None-Match", $"{(await client.FetchAsync($"{job}/partition?attributes")).Message.Headers.ETag}");
            Assert.Empty((await client.FetchAsync($"{job}/partition?attributes", known)).Expect(304).Text);
            (await client.FetchAsync($"{job}/partition?format=csv", known)).Expect(200);
            Assert.True((await change()).Status < 300);
            (await client.FetchAsync($"{job}/partition?attributes", known)).Expect(200);
        }

        Assert.Null((await client.FetchAsync($"{job}/groups?level=9")).Expect(400).Message.Headers.ETag);
    }

    [Theory]
    [InlineData("partition")]
    [InlineData("partition?format=csv")]
    [InlineData("partition?format=gexf")]
    [InlineData("figures/network.svg")]
    public async Task An_answer_is_compressed_when_asked(string view)
    {
        var path = $"{await client.RunJobAsync(await client.UploadAsync(Cliques.Three), "fit")}/{view}";
        var packed = (await client.FetchAsync(path, ("Accept-Encoding", "gzip"))).Message.Content;
        using var unpacked = new StreamReader(
            new GZipStream(await packed.ReadAsStreamAsync(TestContext.Current.CancellationToken), CompressionMode.Decompress));

        Assert.Equal(["gzip"], packed.Headers.ContentEncoding);
        Assert.Equal((await client.FetchAsync(path)).Text, await unpacked.ReadToEndAsync(TestContext.Current.CancellationToken));
    }

    [Fact]
    public async Task A_draw_that_is_asked_for_twice_under_one_key_is_stored_once()
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.Three), "fit");
        var once = ("Idempotency-Key", job);

        Assert.Equal(
            (await client.SubmitAsync($"{job}/generate", null, once)).Expect(201).Text, (await client.SubmitAsync($"{job}/generate", null, once)).Text);
        (await client.SubmitAsync($"{job}/generate", """{"seed": 1}""", once)).ExpectProblem(422, "idempotency-key-reused");
    }
}
