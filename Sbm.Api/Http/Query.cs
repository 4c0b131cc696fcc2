using System.Globalization;
using System.Text.Json;
using Sbm.Engine;

namespace Sbm.Api.Http;

/// <summary>A route's query parameters, one for each property of <typeparamref name="T"/>. Any other is refused.</summary>
internal sealed record Query<T>(T Value)
    where T : new()
{
    public static ValueTask<Query<T>?> BindAsync(HttpContext context) =>
        new(Of(context.Request.Query.SelectMany(pair => pair.Value, (pair, text) => (pair.Key, text ?? ""))));

    public static Query<T> Of(IEnumerable<(string Name, string Text)> parameters)
    {
        // Only a list may be repeated.
        var lists = Fields.Of<T>.All.Where(field => field.Type.IsArray).ToDictionary(field => field.Name, field => field.Type.GetElementType()!);
        var given = parameters.GroupBy(pair => pair.Name, pair => pair.Text).SelectMany(
            texts => lists.TryGetValue(texts.Key, out var item)
                ? [_ => AsList(texts, item)]
                : texts.Select(text => (Func<Type, JsonElement>)(type => AsJson(texts.Key, text, type))),
            (texts, value) => (texts.Key, value));
        return new(Fields.Read<T>(given, "parameter"));
    }

    /// <summary>Choices may also stand with commas between them. A name may hold one.</summary>
    private static JsonElement AsList(IEnumerable<string> texts, Type item)
    {
        string[] items = item.IsEnum ? [.. texts.SelectMany(text => text.Split(',', StringSplitOptions.RemoveEmptyEntries))] : [.. texts];
        return JsonSerializer.SerializeToElement(items is [] ? null : items, ApiJson.Options);
    }

    private static JsonElement AsJson(string name, string text, Type type) => JsonSerializer.SerializeToElement<object?>(
        text switch
        {
            _ when text.Contains('\0') => throw new InvalidInputException("invalid-option", $"{name} holds a NUL character. Leave it out."),
            "" when type == typeof(bool) => true,
            "" => null,
            _ when type == typeof(bool) && bool.TryParse(text, out var flag) => flag,
            _ when (type == typeof(int) || type == typeof(long)) && long.TryParse(text, CultureInfo.InvariantCulture, out var number) => number,
            _ when type == typeof(double) && double.TryParse(text, CultureInfo.InvariantCulture, out var real) && double.IsFinite(real) => real,
            _ => text,
        },
        ApiJson.Options);
}

internal static class Queries
{
    /// <summary>Makes the routes that have no <see cref="Query{T}"/> refuse every query parameter.</summary>
    public static RouteGroupBuilder RefuseStrayQueries(this RouteGroupBuilder routes) => routes.AddEndpointFilterFactory((route, next) =>
        route.MethodInfo.ArgumentOf(typeof(Query<>)) is not null
            ? next
            : call => call.HttpContext.Request.Query.Keys.FirstOrDefault() is { } stray ? throw Fields.Unknown(stray, [], "parameter") : next(call));

    /// <summary>The <c>T</c> of a handler's parameter of type <c>wrapper&lt;T&gt;</c>, if it has one.</summary>
    public static Type? ArgumentOf(this System.Reflection.MethodInfo handler, Type wrapper) => handler.GetParameters()
        .Select(parameter => parameter.ParameterType)
        .FirstOrDefault(type => type.IsGenericType && type.GetGenericTypeDefinition() == wrapper)?.GenericTypeArguments[0];
}
