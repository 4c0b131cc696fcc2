using System.Globalization;
using Microsoft.AspNetCore.Http.HttpResults;
using Sbm.Api.Http;
using Sbm.Api.OpenApi;
using Sbm.Engine;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Results;

/// <summary>The names that an owner gives to groups and communities.</summary>
internal static class NameRoutes
{
    public static void MapNames(this IEndpointRouteBuilder job)
    {
        job.MapGet("/names", GetAsync).WithName("GetNames").WithSummary("Show the names that you gave to groups and communities");
        job.MapPatch("/names", PatchAsync).WithName("PatchNames").WithSummary("Name some groups or communities")
            .WithDescription("The body has a name of up to 100 characters for each group's number, or null to take its name away. Other groups keep "
                + "theirs. Tables and figures then show the names.");
    }

    private static async Task<Ok<NamesResponse>> GetAsync(Guid id, JobResults results, CancellationToken cancellation) =>
        TypedResults.Ok(NamesResponse.Of((await results.FindAsync(id, cancellation)).GroupNames));

    private static async Task<Ok<NamesResponse>> PatchAsync(
        Guid id, Query<DivisionQuery> query, Body<NamesPatch> body, JobResults results, CancellationToken cancellation)
    {
        var job = await results.FindAsync(id, cancellation);
        var division = await query.Value.DivisionOfAsync(job, await job.FittedAsync());
        int NumberOf(string key) =>
            int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number < division.Count && key == $"{number}"
            ? number
            : throw new InvalidInputException(
                "invalid-option", $"The body names '{Fields.Shorten(key)}', but the {division.Nouns}{division.OfLabel} are 0 to {division.Count - 1}.");
        var names = body.Value.ToDictionary(name => NumberOf(name.Key), name => name.Value);
        return TypedResults.Ok(NamesResponse.Of(await job.RenameAsync(query.Value.DivisionAt(query.Value.Level), names)));
    }
}

/// <summary>A name, or null, for the numbers of some groups.</summary>
[Example("""{"0": "West"}""")]
internal sealed class NamesPatch : Dictionary<string, string?>;

/// <summary>All the names of a job's groups.</summary>
/// <param name="Names">For each division that has any, such as level=1 or by=communities, the names by the groups' numbers.</param>
internal sealed record NamesResponse(IReadOnlyDictionary<string, Dictionary<int, string>> Names)
{
    public static NamesResponse Of(IEnumerable<GroupNameRow> rows) =>
        new(rows.GroupBy(row => row.Division).ToDictionary(named => named.Key, named => named.ToDictionary(row => row.Number, row => row.Name)));
}
