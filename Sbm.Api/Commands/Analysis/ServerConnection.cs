using System.Diagnostics;
using System.Net;
using System.Net.Http.Headers;
using System.Text.Json;
using Sbm.Api.Http;
using Sbm.Engine;

namespace Sbm.Api.Commands.Analysis;

/// <summary>Talks to a service, turns its problems into the command's, and sits out its restarts.</summary>
internal sealed class ServerConnection : IDisposable
{
    private static readonly TimeSpan LongestOutage = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan UsualPause = TimeSpan.FromSeconds(1);

    private readonly HttpClient client;
    private readonly Messages messages;

    public ServerConnection(string url, Messages messages)
    {
        // With its last slash, an address may lead to a service under a proxy's sub-path.
        if (!Uri.TryCreate(url.TrimEnd('/') + '/', UriKind.Absolute, out var address) || address.Scheme is not ("http" or "https"))
        {
            throw new CommandException(ExitCode.Usage, $"--server is '{url}', but must be an address such as http://127.0.0.1:8080.");
        }

        this.messages = messages;
        var handler = new SocketsHttpHandler
        {
            ConnectTimeout = TimeSpan.FromSeconds(15),
            UseProxy = !address.IsLoopback,
            AutomaticDecompression = address.IsLoopback ? DecompressionMethods.None : DecompressionMethods.GZip,
        };
        client = new HttpClient(handler)
        {
            BaseAddress = address,
            Timeout = Timeout.InfiniteTimeSpan,
        };
        if (Environment.GetEnvironmentVariable("SBM_KEY")?.Trim() is { Length: > 0 } key)
        {
            client.DefaultRequestHeaders.TryAddWithoutValidation("Authorization", new AuthenticationHeaderValue("Bearer", key).ToString());
        }
    }

    public Uri Address => client.BaseAddress!;

    public async Task<object> GetAsync(string path, Type shape) => Parse(await SendAsync(() => new HttpRequestMessage(HttpMethod.Get, path)), shape);

    public T Parse<T>(byte[] answer) => (T)Parse(answer, typeof(T));

    public object Parse(byte[] answer, Type shape)
    {
        try
        {
            return JsonSerializer.Deserialize(answer, shape, ApiJson.Options) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw new CommandException(ExitCode.Unavailable, $"{Address} does not answer as an sbm service does. Check --server.");
        }
    }

    /// <summary>Returns the body of the answer. Unless <paramref name="once"/>, the request must be safe to repeat.</summary>
    public async Task<byte[]> SendAsync(Func<HttpRequestMessage> createRequest, bool once = false)
    {
        var clock = Stopwatch.StartNew();
        for (var attempt = 1; ; attempt++)
        {
            var mayRepeat = !once && clock.Elapsed < LongestOutage;
            var pause = UsualPause;
            try
            {
                using var request = createRequest();
                using var response = await client.SendAsync(request);
                var body = await response.Content.ReadAsByteArrayAsync();
                if (response.IsSuccessStatusCode)
                {
                    return body;
                }

                if (!mayRepeat || (int)response.StatusCode is not (429 or 502 or 503 or 504))
                {
                    throw Refusal(response, body);
                }

                pause = response.Headers.RetryAfter?.Delta ?? pause;
            }
            catch (Exception error) when (error is HttpRequestException or TaskCanceledException)
            {
                if (!mayRepeat)
                {
                    throw new CommandException(ExitCode.Unavailable, $"Cannot reach {Address}: {error.GetBaseException().Message.TrimEnd('.')}. Check --server, and that the service runs.");
                }
            }

            if (attempt == 1)
            {
                messages.Note("The server is busy or away. Waiting for it.");
            }

            await Task.Delay(pause);
        }
    }

    public void Dispose() => client.Dispose();

    private Exception Refusal(HttpResponseMessage response, byte[] body)
    {
        if (response.Content.Headers.ContentType?.MediaType != Problems.ContentType)
        {
            var cure = response.StatusCode switch
            {
                HttpStatusCode.RequestEntityTooLarge =>
                    "A proxy in front of the service allows no upload this large. Compress the file, or have its limit raised.",
                HttpStatusCode.GatewayTimeout => "A proxy in front of the service gave up waiting. Have its time limit raised.",
                _ => "Check --server.",
            };
            return new CommandException(ExitCode.Unavailable, $"{Address} answered {(int)response.StatusCode} {response.ReasonPhrase}. {cure}");
        }

        var problem = Parse<Problem>(body);
        return response.StatusCode switch
        {
            HttpStatusCode.BadRequest or HttpStatusCode.RequestEntityTooLarge => new InvalidInputException(problem.Code, problem.Detail),
            HttpStatusCode.Unauthorized => new CommandException(ExitCode.Unavailable, "The server needs a valid key. Put yours in the environment variable SBM_KEY."),
            _ => new CommandException(ExitCode.Unavailable, $"The server refused ({problem.Code}): {problem.Detail}"),
        };
    }
}
