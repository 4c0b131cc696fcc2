using System.Globalization;
using System.Text.Json;

namespace Sbm.Api.Models;

/// <summary>A time or a window, which the engine has as text, and JSON as a number if it is one.</summary>
internal static class TimeField
{
    public static object Write(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : text;

    public static string? Read(object? field) => field switch
    {
        JsonElement { ValueKind: JsonValueKind.String } text => text.GetString(),
        JsonElement other => other.GetRawText(),
        _ => field is null ? null : Convert.ToString(field, CultureInfo.InvariantCulture),
    };
}
