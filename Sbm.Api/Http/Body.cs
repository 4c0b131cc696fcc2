using System.Text.Json;
using Sbm.Engine;
using Sbm.Jobs;

namespace Sbm.Api.Http;

/// <summary>A route's JSON body, under any content type, since plain <c>curl -d</c> claims to send a form. No body means all the defaults.</summary>
internal sealed record Body<T>(T Value)
    where T : new()
{
    /// <summary>The fields that were given as null, which in a patch is not the same as leaving them out.</summary>
    public IReadOnlyList<string> Nulls { get; private init; } = [];

    public static async ValueTask<Body<T>?> BindAsync(HttpContext context)
    {
        var limit = context.RequestServices.GetRequiredService<LimitSettings>().RequestBytes;
        var content = await RequestBuffer.ReadAsync(context, limit, "Sbm__Limits__RequestBytes", () => Task.FromResult(context.Request.Body));
        if (content.Length == 0)
        {
            return new(new T());
        }

        var heavyWork = context.RequestServices.GetRequiredService<HeavyWork>();
        await heavyWork.EnterAsync(content.Length < HeavyWork.LargeBytes ? 0 : HeavyWork.LargeSize, context.RequestAborted);
        try
        {
            using var json = await JsonDocument.ParseAsync(content, cancellationToken: context.RequestAborted);
            return json.RootElement.ValueKind == JsonValueKind.Object ? Of(json.RootElement) : throw Invalid("The body is JSON, but not an object.");
        }
        catch (JsonException error)
        {
            throw Invalid($"The body is not valid JSON at line {error.LineNumber + 1}, byte {error.BytePositionInLine + 1}.");
        }
        catch (InvalidOperationException)
        {
            throw Invalid("The body is not valid UTF-8.");
        }
        finally
        {
            heavyWork.Leave();
        }
    }

    /// <summary>What is no <see cref="IRequest"/> is a map of texts.</summary>
    private static Body<T> Of(JsonElement json)
    {
        var fields = json.EnumerateObject().ToList();
        if (!typeof(T).IsAssignableTo(typeof(IRequest)))
        {
            return fields.TrueForAll(field => field.Value.ValueKind is JsonValueKind.String or JsonValueKind.Null)
                ? new(json.Deserialize<T>(ApiJson.Options)!)
                : throw new InvalidInputException("invalid-option", "Each value of the body must be text in double quotes, or null.");
        }

        return new(Fields.Read<T>(fields.Select(field => (field.Name, (Func<Type, JsonElement>)(_ => field.Value))), "field"))
        {
            Nulls = [.. fields.Where(field => field.Value.ValueKind == JsonValueKind.Null).Select(field => field.Name)],
        };
    }

    private static InvalidInputException Invalid(string cause) => new("invalid-json", $"{cause} Send an object, with its names and strings in double quotes.");
}
