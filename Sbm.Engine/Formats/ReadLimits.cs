namespace Sbm.Engine.Formats;

/// <summary>The sizes past which a file is refused, with the code <c>limit-exceeded</c>.</summary>
public sealed class ReadLimits
{
    /// <summary>The longest line, JSON value or XML node, which is what a reader must hold at once.</summary>
    internal const int MaxPieceLength = 1 << 24;

    /// <summary>Nested elements are walked by recursion, so no setting may let them go deeper.</summary>
    internal const int DeepestNesting = 500;

    /// <summary>The longest name of a layer, a type or an attribute. All of them stand in every list of networks.</summary>
    internal const int LongestKindName = 200;

    /// <summary>The size of the file as it is sent. 4 GiB by default.</summary>
    public long MaxBytes { get; set; } = 4L << 30;

    /// <summary>The size of the file after decompression. 8 GiB by default.</summary>
    public long MaxDecompressedBytes { get; set; } = 8L << 30;

    /// <summary>The number of nodes. 25 million by default.</summary>
    public int MaxNodes { get; set; } = 25_000_000;

    /// <summary>The number of edges, also after weights have become parallel edges. 100 million by default.</summary>
    public int MaxEdges { get; set; } = 100_000_000;

    /// <summary>The number of characters in a node's name. 4,096 by default.</summary>
    public int MaxNameLength { get; set; } = 4096;

    /// <summary>The number of characters in all names together. 500 million by default.</summary>
    public long MaxTotalNameLength { get; set; } = 500_000_000;

    /// <summary>How deep the elements of XML, JSON and GML may nest. 64 by default, and 500 at most.</summary>
    public int MaxNesting { get; set => field = Math.Min(value, DeepestNesting); } = 64;

    /// <summary>Ends the reading. It is kept here, since the limits reach every step.</summary>
    internal CancellationToken Cancellation { get; set; }

    internal ReadLimits Copy() => (ReadLimits)MemberwiseClone();

    internal static InvalidInputException PieceTooLong() =>
        new("limit-exceeded", $"A single line or value has more than {MaxPieceLength:N0} characters, which is the limit. Check that this is a network file.");

    /// <summary>Says which limit some layers or types pass, or null if they pass none.</summary>
    internal static string? ExcessOf(string kinds, int count, int most, int longestName) =>
        count > most ? $"There are more than {most:N0} {kinds}, which is the limit."
        : longestName > LongestKindName ? $"One of the {kinds} has a name of more than {LongestKindName} characters, "
            + "which is the limit."
        : null;

    internal InvalidInputException TooManyBytes() => Exceeded("The file has", MaxBytes, "bytes", nameof(MaxBytes));

    internal InvalidInputException UnpacksTooLarge() => Exceeded("The file unpacks to", MaxDecompressedBytes, "bytes", nameof(MaxDecompressedBytes));

    internal InvalidInputException NamesTooLong() => Exceeded("The names together have", MaxTotalNameLength, "characters", nameof(MaxTotalNameLength));

    internal InvalidInputException TooManyNodes() => Exceeded("The network has", MaxNodes, "nodes", nameof(MaxNodes));

    internal InvalidInputException TooManyEdges() => Exceeded("The network has", MaxEdges, "edges", nameof(MaxEdges));

    internal InvalidInputException NameTooLong() => Exceeded("A name has", MaxNameLength, "characters", nameof(MaxNameLength));

    internal InvalidInputException TooDeep() => Exceeded("The file nests", MaxNesting, "levels deep", nameof(MaxNesting));

    private static InvalidInputException Exceeded(string subject, long limit, string unit, string setting) =>
        new("limit-exceeded", $"{subject} more than {limit:N0} {unit}, which is the limit. Send less, or raise the setting {setting}.");
}
