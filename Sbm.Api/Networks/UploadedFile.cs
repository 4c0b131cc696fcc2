using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;
using Sbm.Api.Http;
using Sbm.Engine;
using Sbm.Engine.Formats;

namespace Sbm.Api.Networks;

/// <summary>An upload: the body itself under any content type, or a multipart form with the part <c>file</c>, and perhaps <c>nodes</c>.</summary>
internal sealed record UploadedFile(Stream Content, string? FileName, Stream? Nodes = null)
{
    private const string Setting = "Sbm__Limits__MaxBytes";

    public long Length => Content.Length + (Nodes?.Length ?? 0);

    public static async Task<UploadedFile> ReadAsync(HttpContext context, long limit)
    {
        if (context.Request.GetMultipartBoundary() is not { Length: > 0 } boundary)
        {
            return new(await RequestBuffer.ReadAsync(context, limit, Setting, () => Task.FromResult(context.Request.Body)), FileName: null);
        }

        var form = new MultipartReader(boundary, context.Request.Body, bufferSize: 64 << 10);
        Dictionary<string, (Stream Content, string? FileName)> parts = [];
        try
        {
            while (await RequestBuffer.WithinAsync(context, limit, Setting, () => form.ReadNextSectionAsync(context.RequestAborted)) is { } part)
            {
                var disposition = part.GetContentDispositionHeader();
                var name = HeaderUtilities.RemoveQuotes(disposition?.Name ?? default).Value;
                if (name is not ("file" or "nodes") || parts.ContainsKey(name))
                {
                    throw WrongParts($"a further part named {disposition?.Name}");
                }

                var fileName = disposition?.FileNameStar.Value ?? HeaderUtilities.RemoveQuotes(disposition?.FileName ?? default).Value;
                parts[name] = (await RequestBuffer.ReadAsync(context, limit, Setting, () => Task.FromResult(part.Body)), fileName);
            }

            // A form whose chooser was left alone still sends its part.
            var nodes = parts.GetValueOrDefault("nodes").Content is { Length: > 0 } table ? table : null;
            return parts.TryGetValue("file", out var file) ? new(file.Content, file.FileName, nodes) : throw WrongParts("no part named file");
        }
        catch (Exception error) when (error is InvalidDataException || error.GetType() == typeof(IOException))
        {
            throw new InvalidInputException("invalid-upload", $"The multipart form cannot be read: {error.Message.TrimEnd(' ', '.')}. Send it again, or send the file itself as the body.");
        }
    }

    public void Rewind()
    {
        foreach (var stream in ((Stream?[])[Content, Nodes]).OfType<Stream>().Where(stream => stream.CanSeek))
        {
            stream.Position = 0;
        }
    }

    /// <summary>A hash of the parts and the query. The boundary of a form, which a retry may choose anew, is left out.</summary>
    public string HashWith(IQueryCollection query)
    {
        Rewind();
        var parameters = query.Select(parameter => $"{parameter.Key}={parameter.Value}").Order(StringComparer.Ordinal);
        object?[] upload = [parameters, FileName, SHA256.HashData(Content), SHA256.HashData(Nodes ?? Stream.Null)];
        return Convert.ToHexString(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(upload)));
    }

    public ReadResult Read(UploadQuery query, ReadLimits limits)
    {
        var options = query.ToOptions(FileName, limits);
        return Nodes is null ? NetworkReader.Read(Content, options) : NetworkReader.ReadWithNodes(Content, Nodes, options);
    }

    private static InvalidInputException WrongParts(string found) => new(
        "invalid-upload",
        $"The form must have one part named file, and may have one named nodes, but it has {found}. Options go in the query string.");
}
