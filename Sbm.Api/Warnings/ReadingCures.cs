using Sbm.Engine;

namespace Sbm.Api.Warnings;

/// <summary>The cure for each guess that was made in reading a file: the option that reads it the other way.</summary>
internal static class ReadingCures
{
    private static readonly Remedy[] Remedies =
    [
        new("Read the edges as directed", "directed", true, "direction-assumed", "rounding-ignored"),
        new("Read the edges as undirected", "directed", false, "direction-inferred", "mixed-directions", "all-edges-mutual"),
        new("Keep both edges of each pair", "mergeMirrored", false, "mirrored-edges-merged"),
        new("Read two sets of nodes", "bipartite", true, "one-mode-assumed"),
        new("Read one set of nodes", "bipartite", false, "two-mode"),
        new("Read the first row as a header", "header", true, "header-assumed"),
        new("Read the first row as data", "header", false, "header-assumed", "title-skipped"),
        new("Skip those rows as comments", "comments", true, "comments-assumed"),
        new("Read those rows as data", "comments", false, "comments-assumed"),
        new("Read each row as an edge", "layout", "edges", "layout-assumed", "layout-doubted"),
        new("Read it as a matrix", "layout", "matrix", "layout-assumed", "layout-doubted"),
        new("Read each row as a node and its neighbours", "layout", "lists", "ragged-rows"),
        new("Read it without weights", "weight", "none", "zero-weights-dropped", "weights-assumed"),
        new("Add up the weights of repeated edges", "weights", "count", "simplified", "mirrored-edges-kept"),
        new("Name the nodes by their ids", "label", "id", "duplicate-names"),
        new("Let the table correct the earlier values", "merge", true, "values-lost", "values-ignored"),
        new("Read the day first", "dayFirst", true, "times-dropped"),
        new("Read the second network", "graph", 2, "graph-chosen"),
    ];

    /// <summary>A guess can go either way under one code, so the setting must also be the one that the message names.</summary>
    public static Cure? For(Warning warning) => Remedies
        .Where(remedy => remedy.Codes.Contains(warning.Code))
        .Where(remedy => warning.Message.Contains($"{remedy.Option}={remedy.Value}", StringComparison.OrdinalIgnoreCase))
        .Select(remedy => new Cure(remedy.Label) { Reading = { [remedy.Option] = remedy.Value } })
        .FirstOrDefault();

    private sealed record Remedy(string Label, string Option, object Value, params string[] Codes);
}
