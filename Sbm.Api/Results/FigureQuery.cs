using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using Sbm.Engine;
using Sbm.Engine.Figures;

namespace Sbm.Api.Results;

/// <summary>How to draw a figure. The command has a flag for each.</summary>
internal sealed record FigureQuery : ByQuery
{
    private const int LongestGroupName = 100;

    /// <summary>The level whose groups are shown, where 1 groups the nodes. By default, one with few enough groups to tell apart.</summary>
    [Range(1, int.MaxValue)]
    public int? Level { get; init; }

    /// <summary>The attribute by which the figures hierarchy and network colour the nodes. By default they are coloured by group.</summary>
    public string? ColorBy { get; init; }

    /// <summary>Whether a figure has its title and caption.</summary>
    public bool Title { get; init; } = true;

    /// <summary>Writes out long names in a figure.</summary>
    public bool WholeNames { get; init; }

    /// <summary>Names for some of the communities, or some groups of that level or else of level 1, as JSON: {"0": "Left", "3": "Right"}.</summary>
    public string? GroupNames { get; init; }

    /// <summary>Names the models of the figure comparison in words, and not by their codes.</summary>
    public bool ModelsInWords { get; init; }

    /// <summary>The layers that the figure matrix shows, with commas between them or as a JSON list. By default, the eight largest.</summary>
    public string? Layers { get; init; }

    /// <exception cref="InvalidInputException">The parameters contradict each other, or the names are not JSON.</exception>
    public FigureOptions ToOptions()
    {
        Validate(Level);
        return new()
        {
            Level = Level ?? (GroupNames is null || By is not null ? null : 1),
            ColorBy = ColorBy,
            Title = Title,
            WholeNames = WholeNames,
            GroupNames = GroupNames is null ? null : ReadNames(GroupNames) ?? throw new InvalidInputException(
                "invalid-option",
                $$"""groupNames must be JSON such as {"0": "Left", "3": "Right"}, with names of at most {{LongestGroupName}} characters."""),
            ModelsInWords = ModelsInWords,
            Layers = Layers is null ? null : ReadJson<string[]>(Layers) ?? Layers.Split(','),
        };
    }

    /// <summary>The figures that can show communities, or null unless those are asked for. A timeline always shows them.</summary>
    public async Task<FigureSet?> OfCommunitiesAsync(FittedJob job, string figure)
    {
        if (figure == FigureSet.Timeline)
        {
            return FigureSet.OfPeriods(await job.PeriodsAsync());
        }

        if (By is null || !FigureSet.OfAnyDivision.Contains(figure))
        {
            return null;
        }

        var fitted = await job.WithCertaintyAsync();
        return FigureSet.OfGroups(fitted, await CommunitiesOfAsync(job, fitted));
    }

    private static Dictionary<int, string>? ReadNames(string json) =>
        ReadJson<Dictionary<int, string>>(json) is { } names && names.Values.All(name => name is { Length: <= LongestGroupName }) ? names : null;

    private static T? ReadJson<T>(string json)
        where T : class
    {
        try
        {
            return JsonSerializer.Deserialize<T>(json);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
