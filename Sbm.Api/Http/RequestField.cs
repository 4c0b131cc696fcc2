using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Sbm.Api.Http;

/// <summary>A field of a request. The serialiser knows the same, but takes longer to find it out than a small fit takes.</summary>
/// <param name="Property">What holds its value.</param>
/// <param name="Holder">The request's <see cref="FlattenedAttribute"/> property that it belongs to, if any.</param>
internal sealed record RequestField(PropertyInfo Property, PropertyInfo? Holder)
{
    public string Name { get; } = JsonNamingPolicy.CamelCase.ConvertName(Property.Name);

    /// <summary>The type of its values other than null.</summary>
    public Type Type => Nullable.GetUnderlyingType(Property.PropertyType) ?? Property.PropertyType;

    /// <summary>In the order of the request's JSON.</summary>
    public static List<RequestField> AllOf(Type request) =>
    [
        .. request.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .OrderBy(property => property.GetCustomAttribute<JsonPropertyOrderAttribute>()?.Order ?? 0)
            .SelectMany(In),
    ];

    /// <summary>The property's own field or, if it is flattened, those of its record.</summary>
    public static IEnumerable<RequestField> In(PropertyInfo property) => property.GetCustomAttribute<FlattenedAttribute>() is { } flattened
        ? property.PropertyType.GetProperties()
            .ExceptBy(flattened.LeftOut, inner => inner.Name)
            .Select(inner => new RequestField(inner, property))
        : [new RequestField(property, Holder: null)];

    public object? Get(object request) => Property.GetValue(OwnerIn(request));

    public void Set(object request, object? value) => Property.SetValue(OwnerIn(request), value);

    private object? OwnerIn(object request) => Holder is null ? request : Holder.GetValue(request);
}
