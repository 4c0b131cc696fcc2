using System.ComponentModel;
using System.Text;
using Sbm.Api.Http;
using Sbm.Api.OpenApi;
using Sbm.Api.Results;

namespace Sbm.Api.Kinds;

internal static class FigureRoutes
{
    private const string ContentType = "image/svg+xml";

    public static void MapFigures(this IEndpointRouteBuilder job) => job.MapGet("/figures/{name}.svg", DrawAsync)
        .WithName("GetFigure").WithSummary("Draw a result as SVG")
        .WithDescription("Every job has the figures hierarchy, matrix and network. "
            + "A sample also has groups and trace, a comparison has comparison, and a job that used times has timeline.")
        .AnswersFile(ContentType);

    private static async Task<IResult> DrawAsync(
        Guid id,
        [Description("hierarchy, matrix, network, timeline, groups, trace or comparison.")] string name,
        Query<FigureQuery> query,
        JobResults results,
        HeavyWork heavyWork,
        CancellationToken cancellation)
    {
        var job = await results.FindAsync(id, cancellation);
        var options = query.Value.ToOptions();
        var kind = JobKinds.All.FirstOrDefault(kind => kind.OwnFigures.Contains(name)) ?? throw NoSuchFigure(name);
        var figures = await query.Value.OfCommunitiesAsync(job, name) ?? await kind.FiguresAsync(job);
        void Write(Stream stream) => stream.Write(Encoding.UTF8.GetBytes(figures.Draw(name, options)));
        return await heavyWork.RenderAsync(job.Size, ContentType, fileName: null, Write, cancellation);
    }

    private static ProblemException NoSuchFigure(string name)
    {
        var names = JobKinds.All.SelectMany(kind => kind.OwnFigures).ToArray();
        var known = $"{string.Join(", ", names[..^1])} and {names[^1]}";
        return new(404, "no-such-figure", $"There is no figure named {name}. The figures are {known}.");
    }
}
