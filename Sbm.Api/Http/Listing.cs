using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Http;

/// <summary>A part of a list, the newest first.</summary>
/// <param name="Items">The items of this part.</param>
/// <param name="Next">The cursor that leads to the next part, or null after the last.</param>
internal sealed record Listing<T>(IReadOnlyList<T> Items, Guid? Next);

internal record ListQuery : IRequest
{
    /// <summary>Puts a parameter after those of a derived query, whose places generated clients rely on.</summary>
    protected const int Late = 1;

    /// <summary>The most items to list.</summary>
    [Range(1, 1000)]
    public int Limit { get; init; } = 100;

    /// <summary>The value of next in the answer before. By default the list begins with the newest.</summary>
    public Guid? Cursor { get; init; }

    /// <summary>Lists only those with exactly this name. By default, with any.</summary>
    [JsonPropertyOrder(Late)]
    public string? Name { get; init; }

    /// <summary>Lists only those with this tag, given as KEY:VALUE. If it is repeated, they must have all.</summary>
    [JsonPropertyOrder(Late)]
    public string[]? Tag { get; init; }

    /// <summary>Asks <paramref name="list"/> for one row more than the limit, which shows whether another part follows.</summary>
    public async Task<Listing<T>> FetchAsync<TRow, T>(Func<ListFilter, Task<List<TRow>>> list, Func<TRow, T> show)
        where TRow : ITagged
    {
        var rows = await list(new ListFilter(Limit + 1, Cursor, Name, [.. (Tag ?? []).SelectMany(tag => Tagging.Parse([tag]))]));
        return new([.. rows.Take(Limit).Select(show)], rows.Count > Limit ? rows[Limit - 1].Id : null);
    }
}
