using System.Text.Json;
using System.Xml;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Graphs;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Tables;
using ZstdSharp;

namespace Sbm.Engine.Formats;

/// <summary>Reads a network from a file, whose format, compression and encoding are found from its bytes.</summary>
public static class NetworkReader
{
    /// <summary>The names of the formats.</summary>
    public static IReadOnlyList<string> Formats { get; } =
    [
        "csv", "tsv", "edgelist", "adjlist", "matrix", "sif", "xlsx", "xls", "mtx", "pajek", "gml", "graphml", "gexf",
        "json", "node-link", "cytoscape", "gt", "infomap", "dl", "dot", "gdf", "parquet", "npy", "npz", "scipy",
    ];

    /// <summary>Reads the rest of a stream, and leaves it open. A large stream that cannot seek passes through a temporary file.</summary>
    /// <exception cref="InvalidInputException">The bytes hold no network, or one past the limits, or an option does not fit them.</exception>
    public static ReadResult Read(Stream stream, ReadOptions? options = null) =>
        ReadBoth(stream, nodes: null, options ?? new());

    /// <summary>
    /// Reads a network, and a table of its nodes that gives their order, labels and attributes, and adds isolated ones.
    /// </summary>
    /// <exception cref="InvalidInputException">As for <see cref="Read"/>, or no column of the table holds the names of the nodes.</exception>
    public static ReadResult ReadWithNodes(Stream stream, Stream nodes, ReadOptions? options = null) =>
        ReadBoth(stream, nodes, options ?? new());

    private static ReadResult ReadBoth(Stream stream, Stream? nodes, ReadOptions options)
    {
        var context = new ReadContext(Checked(options)) { HasOwnNodes = nodes is not null };
        using var source = new ByteSource(context);
        try
        {
            source.Load(stream);
            var draft = Parse(source, context);
            context.Place = null;
            source.Verify();
            NodeFiles.Join(nodes, source, draft, context);
            WarnOfUnusedOptions(draft, context);
            return draft.Finish();
        }

        // A filter runs before the readers are disposed, so they still know their place.
        catch (Exception error) when (Explain(error, context) is { } refusal)
        {
            throw refusal;
        }
    }

    private static ReadOptions Checked(ReadOptions options)
    {
        var format = Given(options.Format)?.Trim().ToLowerInvariant();
        if (format is not null && !Formats.Contains(format))
        {
            throw Refusal.Option($"format is {Refusal.Quote(format)}. Give one of {string.Join(", ", Formats)}, or leave it out to have it detected.");
        }

        if (options.Graph < 1)
        {
            throw Refusal.Option($"graph is {options.Graph}. Count a file's networks from 1.");
        }

        return options with
        {
            Format = format,
            Source = Given(options.Source),
            Target = Given(options.Target),
            Weight = Given(options.Weight),
            Layer = Given(options.Layer),
            Type = Given(options.Type),
            Label = Given(options.Label),
            Separator = Given(options.Separator),
            Encoding = Given(options.Encoding),
            Entry = Given(options.Entry),
            Sheet = Given(options.Sheet),
            Key = Given(options.Key),
        };

        static string? Given(string? value) => value is "" ? null : value;
    }

    private static NetworkDraft Parse(ByteSource source, ReadContext context)
    {
        var format = context.Options.Format ?? FormatDetector.Detect(source, context);
        return format switch
        {
            "xlsx" or "xls" => WorkbookReader.Read(source, context, format),
            "parquet" => ParquetTable.Read(source, context),
            "gt" => Fill(draft => new GraphToolReader(source.Own(new BufferedStream(source.Open(), 1 << 16)), draft, context).Read()),
            "npy" => Fill(draft => new NumpyReader(source, draft, context).ReadDense()),
            "npz" => Fill(draft => new NumpyReader(source, draft, context).ReadSparse()),
            "scipy" => ReadText((text, draft) => PrintedMatrixReader.Read(text, draft, context)),
            "mtx" => ReadText((text, draft) => new MatrixMarketReader(new SpacedRows(text), draft, context).Read()),

            // Infomap's files begin like Pajek's, and show what they are only after all their nodes.
            "pajek" when !InfomapReader.HasOwnSection(source, context) =>
                ReadText((text, draft) => new PajekReader(new SpacedRows(text), draft, context).Read()),
            "pajek" or "infomap" => ReadText((text, draft) => new InfomapReader(new SpacedRows(text), draft, context).Read()),
            "dl" => ReadText((text, draft) => new DlReader(new(text), draft, context).Read()),
            "dot" => ReadText((text, draft) => new DotReader(new(text), draft, context).Read()),
            "gdf" => ReadText((text, draft) => new GdfReader(text, draft, context).Read()),
            "gml" => ReadText((text, draft) => new GmlReader(text, draft, context).Read()),
            "graphml" => ReadText((text, draft) => new GraphMlReader(text, draft, context).Read()),
            "gexf" => ReadText((text, draft) => new GexfReader(text, draft, context).Read()),
            "json" or "node-link" or "cytoscape" => ReadText((text, draft) => new JsonNetworkReader(new(text, context.Limits), draft, context).Read()),
            _ => TextTableReader.Read(source, context),
        };

        NetworkDraft ReadText(Action<TextReader, NetworkDraft> read)
        {
            using var text = TextDecoding.Open(source, context);
            return Fill(draft => read(text, draft));
        }

        NetworkDraft Fill(Action<NetworkDraft> read)
        {
            var draft = new NetworkDraft(context, format!);
            read(draft);
            return draft;
        }
    }

    private static void WarnOfUnusedOptions(NetworkDraft draft, ReadContext context)
    {
        var options = context.Options;
        (string Name, object? Value, bool Applies)[] uses =
        [
            ("source", options.Source, draft.Columns is not null),
            ("target", options.Target, draft.Columns is not null),
            ("header", options.Header, draft.IsTable),
            ("layout", options.Layout, draft.IsTable || draft.Format == "npy"),
            ("separator", options.Separator, draft.IsTable),
            ("bipartite", options.Bipartite, draft.IsTable || draft.Format is "mtx" or "npy" or "npz" or "scipy" or "dl"),
            ("label", options.Label, !draft.IsTable || draft.HasNodeList || context.NamesByIds),
            ("key", options.Key, draft.HasNodeList),
            ("merge", options.Merge ? true : null, draft.HasNodeList),
            ("keepNodes", options.KeepNodes ? true : null, draft.HasNodeList),
            ("sheet", options.Sheet, draft.Format is "xlsx" or "xls"),
            ("graph", options.Graph, draft.Format is "pajek" or "gml" or "graphml" or "dot"),
        ];
        string[] unused = [.. uses.Where(use => use.Value is not null && !use.Applies).Select(use => use.Name)];
        if (unused.Length > 0)
        {
            context.Warn("options-unused", $"The file was read as {draft.Format}, which has no use for {Refusal.QuoteAll(unused)}.");
        }
    }

    internal static InvalidInputException? Explain(Exception error, ReadContext context)
    {
        var refusal = error switch
        {
            InvalidInputException known => known,
            EndOfStreamException => Refusal.CutShort(),
            InvalidDataException or ZstdException => Refusal.Invalid("The compressed data is damaged or cut short. Compress or download the file again."),
            XmlException => Refusal.Invalid($"The XML is not well formed. {error.Message} Mend it, or export the file again."),
            JsonException => Refusal.Invalid($"The JSON is not well formed. {error.Message.Split(" LineNumber:")[0]} Mend it, or export the file again."),
            _ => null,
        };
        return refusal is not null && context.Place is { } place ? new(refusal.Code, $"{place()}: {refusal.Message}") : refusal;
    }
}
