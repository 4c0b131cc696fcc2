using System.ComponentModel.DataAnnotations;

namespace Sbm.Engine.Formats;

// The upload's query, the command's flags and the page's form are all made from these properties and their summaries.

/// <summary>How to read a file. Whatever is left unset is found from the bytes, and each guess gives a warning.</summary>
public sealed record ReadOptions
{
    /// <summary>The file's format. By default it is found from the bytes.</summary>
    public string? Format { get; init; }

    /// <summary>Whether edges have a direction. By default as the file says, or else undirected, with a warning.</summary>
    public bool? Directed { get; init; }

    /// <summary>The column at which edges start, by name or by position from 1. By default it is found from the table.</summary>
    public string? Source { get; init; }

    /// <summary>The column at which edges end, by name or by position from 1. By default it is found from the table.</summary>
    public string? Target { get; init; }

    /// <summary>The column (by name or position from 1) or edge attribute that holds weights, or none. By default it is found from the file.</summary>
    public string? Weight { get; init; }

    /// <summary>Whether a table's first row names its columns. By default it is found from the table.</summary>
    public bool? Header { get; init; }

    /// <summary>Whether each row stays one edge with its weight (ignore), a whole number gives that many parallel edges (multiplicity), or repeated rows become one edge that weighs their number or their sum (count).</summary>
    public WeightHandling Weights { get; init; }

    /// <summary>Drops self-loops and parallel edges.</summary>
    public bool Simplify { get; init; }

    /// <summary>Keeps only the largest weakly connected component.</summary>
    public bool LargestComponent { get; init; }

    /// <summary>Whether a table's rows are edges, rows of a matrix, or nodes followed by their neighbours. By default it is found from the table.</summary>
    public TableLayout? Layout { get; init; }

    /// <summary>Whether sources and targets are separate sets of nodes, even where their names coincide. By default as the file says.</summary>
    public bool? Bipartite { get; init; }

    /// <summary>Whether an undirected network in which every edge also stands reversed is read once. By default a list or a matrix is, with a warning.</summary>
    public bool? MergeMirrored { get; init; }

    /// <summary>The node attribute that holds the names, or none for the ids. By default, labels where the ids are mere numbers.</summary>
    public string? Label { get; init; }

    /// <summary>What separates cells: one character, or comma, semicolon, tab, pipe or space. By default it is found from the table.</summary>
    public string? Separator { get; init; }

    /// <summary>Whether rows that begin with # or % and look like the other rows are comments, rather than names such as hashtags. By default it is guessed, with a warning.</summary>
    public bool? Comments { get; init; }

    /// <summary>The text's encoding, such as windows-1250. By default it is found from the bytes.</summary>
    public string? Encoding { get; init; }

    /// <summary>The file to read from an archive, by name or by position from 1. By default, the one that holds a network.</summary>
    public string? Entry { get; init; }

    /// <summary>The sheet to read from a workbook, by name or by position from 1. By default, the one that holds a network.</summary>
    public string? Sheet { get; init; }

    /// <summary>The network to read from a file that holds several, by position from 1. By default, the first.</summary>
    [Range(1, 1_000_000)]
    public int? Graph { get; init; }

    /// <summary>The column (by name or position from 1) or edge attribute that holds layers, or none. By default, one with a name such as layer or relation.</summary>
    public string? Layer { get; init; }

    /// <summary>The node attribute that holds the types of node, or none. By default, the sides of a two-mode file.</summary>
    public string? Type { get; init; }

    /// <summary>Skips and counts the rows that are no edges, rather than refuse the file.</summary>
    public bool SkipBadRows { get; init; }

    /// <summary>The column of a table of nodes that names them, by name or by position from 1. By default it is found from the table.</summary>
    public string? Key { get; init; }

    /// <summary>The node attributes that hold classes, even if they are numbers, with commas between their names.</summary>
    public string? Classes { get; init; }

    /// <summary>The node attributes that hold measurements, even if they have few values or some text, with commas between their names.</summary>
    public string? Measurements { get; init; }

    /// <summary>Lets a table of nodes correct the attributes that the network has. Nodes that have no row keep their values.</summary>
    public bool Merge { get; init; }

    /// <summary>Keeps the network's own nodes, in their order. A table of nodes then only describes them, and its further rows are skipped.</summary>
    public bool KeepNodes { get; init; }

    /// <summary>Keeps the edges of a list whose weight is 0. By default such a row is no edge.</summary>
    public bool KeepZeros { get; init; }

    /// <summary>The column (by name or position from 1) or edge attribute that holds times, or none. By default, one with a name such as date or year.</summary>
    public string? Time { get; init; }

    /// <summary>Whether 01/02/2024 is the first of February. By default the other dates must show it.</summary>
    public bool? DayFirst { get; init; }

    /// <summary>The file's name. Only a hint, for what the bytes leave open.</summary>
    public string? FileName { get; init; }

    /// <summary>The sizes past which a file is refused.</summary>
    public ReadLimits Limits { get; init; } = new();
}

/// <summary>What weights do to the edges of a file. Weight 0 is no edge, unless zeros are kept.</summary>
public enum WeightHandling
{
    /// <summary>A weight gives one edge, which keeps it.</summary>
    Ignore,

    /// <summary>A weight, which must be a whole number, gives that many parallel edges.</summary>
    Multiplicity,

    /// <summary>Repeated edges become one, which weighs their number, or the sum of their weights.</summary>
    Count,
}

/// <summary>What the rows of a table mean.</summary>
public enum TableLayout
{
    /// <summary>Each row is an edge.</summary>
    Edges,

    /// <summary>Each row is a node, and its cells are the weights of its edges to the columns.</summary>
    Matrix,

    /// <summary>Each row is a node followed by its neighbours.</summary>
    Lists,
}
