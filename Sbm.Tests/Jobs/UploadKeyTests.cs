using Sbm.Tests.Service;

namespace Sbm.Tests.Jobs;

public sealed class UploadKeyTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    private readonly (string, string) key = ("Idempotency-Key", Guid.NewGuid().ToString());

    [Fact]
    public async Task Uploads_that_race_under_one_key_store_one_network_until_it_is_deleted()
    {
        var answers = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => UploadAsync(Cliques.Three, "?name=raced")));

        var network = Assert.Single(answers.Select(answer => answer.Expect(201).Message.Headers.Location.ToString()).Distinct());
        Assert.Single(answers.Select(answer => answer.Text).Distinct());
        Assert.Equal(1, await fixture.Service.QueryAsync<long>("SELECT count(*) FROM networks WHERE name = 'raced'"));
        (await fixture.Client.CallAsync(HttpMethod.Delete, network)).Expect(204);
        (await UploadAsync("a b")).Expect(201);
    }

    [Theory]
    [InlineData("a c", "")]
    [InlineData("a b", "?directed=true")]
    public async Task The_key_is_refused_for_another_file_or_reading_but_a_preview_ignores_it(string file, string query)
    {
        var id = (string)(await UploadAsync("a b")).Expect(201).Json["id"];

        Assert.Contains(id, (await UploadAsync(file, query)).ExpectProblem(422, "idempotency-key-reused"));
        (await UploadAsync(file, "?preview=true")).Expect(200);
    }

    [Fact]
    public async Task A_form_is_known_by_its_parts_whatever_its_boundary()
    {
        var first = (await UploadFormAsync("id,age\na,1\nb,2")).Expect(201);

        Assert.Equal(first.Text, (await UploadFormAsync("id,age\na,1\nb,2")).Text);
        (await UploadFormAsync("id,age\na,1\nb,3")).ExpectProblem(422, "idempotency-key-reused");
    }

    private Task<Answer> UploadAsync(string file, string query = "") => fixture.Client.SubmitAsync($"/v1/networks{query}", file, key);

    private Task<Answer> UploadFormAsync(string nodes)
    {
        var form = new MultipartFormDataContent { { new StringContent("a b"), "file", "a.txt" }, { new StringContent(nodes), "nodes" } };
        return fixture.Client.CallAsync(HttpMethod.Post, "/v1/networks", form, key);
    }
}
