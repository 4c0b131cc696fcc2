namespace Sbm.Engine.Figures;

/// <summary>How to draw a figure. A figure ignores the options that do not bear on it.</summary>
public sealed record FigureOptions
{
    /// <summary>The level whose groups are shown, where 1 groups the nodes. By default, one that suits the figure.</summary>
    public int? Level { get; init; }

    /// <summary>The attribute by which nodes are coloured. By default they have the colours of their groups.</summary>
    public string? ColorBy { get; init; }

    /// <summary>Whether the figure has its title and caption. A paper has its own.</summary>
    public bool Title { get; init; } = true;

    /// <summary>Whether long names are written out, at the cost of room for the drawing.</summary>
    public bool WholeNames { get; init; }

    /// <summary>Names for some groups of the level that is shown, by their numbers.</summary>
    public IReadOnlyDictionary<int, string>? GroupNames { get; init; }

    /// <summary>The layers that the matrix shows, by name and in this order. By default, the eight largest.</summary>
    public IReadOnlyList<string>? Layers { get; init; }

    /// <summary>Whether models are named in words, such as "the degree-corrected model", and not by their codes.</summary>
    public bool ModelsInWords { get; init; }
}
