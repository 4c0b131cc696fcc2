using System.CommandLine;
using System.Text.Json;
using Sbm.Api.Http;

namespace Sbm.Api.Commands.Analysis;

/// <summary>Standard error for a program to read. Messages keep the API's names for fields.</summary>
internal static class JsonMessages
{
    public static Option<bool> Flag { get; } = new("--json-messages")
    {
        Description = "Writes a line of JSON on standard error for each note, warning, step of progress and error.",
    };

    public static void Write(TextWriter writer, object message) => writer.WriteLine(JsonSerializer.Serialize(message, ApiJson.Options));
}
