using System.Text.Json;
using Sbm.Api.Http;

namespace Sbm.Api.Results;

/// <summary>An <see cref="Answer"/> to one query, in the format that was asked for.</summary>
/// <param name="ContentType">Its media type.</param>
/// <param name="FileName">What follows the network's name when it is saved. Null for JSON, which a browser shows.</param>
/// <param name="Write">Writes it, which may be most of the work.</param>
internal sealed record Reply(string ContentType, string? FileName, Action<Stream> Write)
{
    /// <summary>What its JSON stands for, so that the command need not parse what it has just made.</summary>
    public object? Value { get; private init; }

    public static Reply Json(object value) =>
        new(ApiJson.ContentType, FileName: null, stream => JsonSerializer.Serialize(stream, value, ApiJson.Options)) { Value = value };

    public static Reply Csv(string subject, Table table) => new(Download.Csv, $"{subject}.csv", table.Write);
}
