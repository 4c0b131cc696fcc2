using System.Reflection;
using System.Text.Json.Serialization.Metadata;

namespace Sbm.Api.Http;

/// <summary>Marks a record inside a request whose properties, but for those left out, are fields of the request itself.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class FlattenedAttribute(params string[] leftOut) : Attribute
{
    public IReadOnlyList<string> LeftOut { get; } = leftOut;

    public static void Apply(JsonTypeInfo shape)
    {
        foreach (var holder in shape.Properties.ToArray())
        {
            if (holder.AttributeProvider is not PropertyInfo property || !property.IsDefined(typeof(FlattenedAttribute)))
            {
                continue;
            }

            shape.Properties.Remove(holder);
            foreach (var inner in RequestField.In(property))
            {
                var field = shape.CreateJsonPropertyInfo(inner.Property.PropertyType, inner.Name);
                (field.AttributeProvider, field.Get, field.Set) = (inner.Property, inner.Get, inner.Set);
                shape.Properties.Add(field);
            }
        }
    }
}
