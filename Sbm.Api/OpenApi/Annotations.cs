namespace Sbm.Api.OpenApi;

/// <summary>A body that works as it stands on the example network.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class ExampleAttribute(string json) : Attribute
{
    public string Json { get; } = json;
}

/// <summary>Marks the route whose body is a network file, and names the shape of one that is JSON.</summary>
internal sealed record TakesFile(Type JsonShape);

/// <summary>Marks a route whose body is a table, and gives one that works on the example network.</summary>
internal sealed record TakesTable(string Example);

/// <summary>What a route answers with status 200, where its handler's type does not say: JSON of some shape, or a file.</summary>
internal sealed record Answers(Type? Shape, IReadOnlyList<string> OtherContentTypes);

/// <summary>Marks a route whose answer has the shape that its field <c>kind</c> names.</summary>
internal sealed record AnswersByKind(IReadOnlyDictionary<string, Type> Shapes);

internal static class Annotations
{
    public static RouteHandlerBuilder Answers<T>(this RouteHandlerBuilder route, params string[] otherContentTypes) =>
        route.WithMetadata(new Answers(typeof(T), otherContentTypes));

    public static RouteHandlerBuilder AnswersFile(this RouteHandlerBuilder route, string contentType) =>
        route.WithMetadata(new Answers(Shape: null, [contentType]));
}
