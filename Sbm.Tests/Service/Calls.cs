using System.Text;
using System.Text.Json.Nodes;

namespace Sbm.Tests.Service;

/// <summary>An HTTP answer, read whole.</summary>
internal sealed record Answer(HttpResponseMessage Message, string Text)
{
    public int Status => (int)Message.StatusCode;

    public JsonNode Json => JsonNode.Parse(Text);

    public Answer Expect(int status)
    {
        Assert.True(Status == status, $"Expected {status}, but got {Status}: {Text}");
        return this;
    }

    /// <summary>Checks that it is this problem, and returns its detail.</summary>
    public string ExpectProblem(int status, string code)
    {
        Expect(status);
        Assert.Equal("application/problem+json", Message.Content.Headers.ContentType?.MediaType);
        Assert.Equal((status, code), ((int)Json["status"], (string)Json["code"]));
        return (string)Json["detail"];
    }
}

/// <summary>The calls that a client makes. Networks and jobs are known by their paths.</summary>
internal static class Calls
{
    public static async Task<Answer> CallAsync(this HttpClient client, HttpMethod method, string path, HttpContent body = null, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(method, path) { Content = body };
        foreach (var (name, value) in headers)
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        var response = await client.SendAsync(request, TestContext.Current.CancellationToken);
        return new Answer(response, await response.Content.ReadAsStringAsync(TestContext.Current.CancellationToken));
    }

    public static Task<Answer> FetchAsync(this HttpClient client, string path, params (string, string)[] headers) => client.CallAsync(HttpMethod.Get, path, null, headers);

    /// <summary>Sends the body as plain curl does, claiming that it is a form.</summary>
    public static Task<Answer> SubmitAsync(this HttpClient client, string path, string body = null, params (string, string)[] headers) =>
        client.CallAsync(HttpMethod.Post, path, body is null ? null : new StringContent(body, Encoding.UTF8, "application/x-www-form-urlencoded"), headers);

    public static Task<Answer> PatchTextAsync(this HttpClient client, string path, string body) =>
        client.CallAsync(HttpMethod.Patch, path, new StringContent(body, Encoding.UTF8, "application/merge-patch+json"));

    /// <summary>The ids in a list.</summary>
    public static async Task<string[]> ListAsync(this HttpClient client, string path) =>
        [.. (await client.JsonAsync(path))["items"].AsArray().Select(item => (string)item["id"])];

    public static string IdOf(string path) => path.Split('/')[^1];

    public static async Task<JsonNode> JsonAsync(this HttpClient client, string path) => (await client.FetchAsync(path)).Expect(200).Json;

    public static async Task<string> UploadAsync(this HttpClient client, string file, string query = "") =>
        (await client.SubmitAsync($"/v1/networks{query}", file)).Expect(201).Message.Headers.Location.ToString();

    public static async Task<string> StartJobAsync(this HttpClient client, string network, string kind, string options = null) =>
        (await client.SubmitAsync($"{network}/{kind}", options)).Expect(202).Message.Headers.Location.ToString();

    /// <summary>Returns the job once it has ended as expected.</summary>
    public static async Task<JsonNode> AwaitJobAsync(this HttpClient client, string job, string status = "succeeded")
    {
        var answer = (await client.FetchAsync(job, ("Prefer", "wait=60"))).Expect(200);
        Assert.True((string)answer.Json["status"] == status, answer.Text);
        return answer.Json;
    }

    public static async Task<string> RunJobAsync(this HttpClient client, string network, string kind, string options = null)
    {
        var job = await client.StartJobAsync(network, kind, options);
        await client.AwaitJobAsync(job);
        return job;
    }

    public static Task UntilStatusAsync(this HttpClient client, string job, string status) =>
        UntilAsync(async () => (string)(await client.JsonAsync(job))["status"] == status);

    public static async Task UntilAsync(Func<Task<bool>> holds)
    {
        var deadline = DateTime.UtcNow.AddMinutes(1);
        while (!await holds())
        {
            Assert.True(DateTime.UtcNow < deadline, "The condition did not come to hold.");
            await Task.Delay(25, TestContext.Current.CancellationToken);
        }
    }
}
