using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Readings;

namespace Sbm.Engine.Formats.Tables;

/// <summary>Reads a network from rows of any origin: samples them, chooses a reading, and then reads them all by it.</summary>
/// <param name="open">Starts reading the rows from the top.</param>
/// <param name="separator">What parts the cells of a text; null for a sheet.</param>
/// <param name="context">The options, and where warnings go.</param>
internal sealed class TableReader(Func<RowReader> open, char? separator, ReadContext context)
{
    private Preamble? preamble;

    /// <summary>Whether the first row is known to name the columns.</summary>
    public bool HasHeader { get; init; }

    /// <summary>Whether this reading only tries an offer, so that nobody will see its refusal.</summary>
    public bool IsTrial { get; init; }

    public NetworkDraft Read()
    {
        var sample = Sample();
        preamble = HasHeader ? null : Preamble.Find(sample, open, context);
        sample = preamble is null ? sample : Sample();
        try
        {
            return Read(sample);
        }

        // A filter runs before the rows are disposed, so they still know their place.
        catch (InvalidInputException error) when (!IsTrial && NetworkReader.Explain(error, context) is { } refusal)
        {
            context.Place = null;
            throw Offers.Tried(refusal, sample, separator, context.Options);
        }
    }

    private NetworkDraft Read(TableSample sample)
    {
        var table = new InputTable(sample, context);
        var chooser = new ReadingChooser(table, context);
        var reading = chooser.Choose();
        var draft = new NetworkDraft(context, FormatOf(reading))
        {
            IsTable = true,
            MayBeMirrored = true,
            Directed = table.Remarks.Directed,
        };
        var ends = new EndFinder(draft, table.Remarks, context);
        Action<RowReader> read = reading.Layout switch
        {
            Layout.Matrix => new MatrixReader(table, draft, context).Read,
            Layout.Edges => new EdgeTableReader(table, new EdgeColumns(reading, chooser.Edges, chooser.Profile, context), ends, draft, context)
            {
                FollowsNodes = preamble?.HeaderLine > 0,
            }.Read,
            _ => new ListReader(table, reading, ends, draft, context).Read,
        };

        using var rows = Open();
        rows.Margin = sample.Margin;
        read(rows);
        context.Place = null;
        if (preamble?.Nodes is { } nodes)
        {
            new NodeJoin(nodes, draft, context).Require();
        }

        if (!draft.Nodes.IsAllNumbers)
        {
            TableNames.Review(draft.Nodes, context);
        }

        return draft;
    }

    private RowReader Open()
    {
        var rows = open();
        (rows.FirstLine, rows.HeaderLine) = (preamble?.EndLine ?? 1, preamble?.HeaderLine ?? 0);
        context.Place = () => rows.Place;
        return rows;
    }

    private TableSample Sample()
    {
        using var rows = Open();
        var sample = new TableSample(rows, separator, context.Options) { HasHeader = HasHeader };
        context.Place = null;
        return sample;
    }

    private string FormatOf(Reading reading) => reading.Layout switch
    {
        Layout.Matrix => "matrix",
        Layout.Lists => "adjlist",
        Layout.Interactions => "sif",
        _ => separator switch { ' ' => "edgelist", '\t' => "tsv", _ => "csv" },
    };
}
