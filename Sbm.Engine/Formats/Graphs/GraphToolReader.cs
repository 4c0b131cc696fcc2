using System.Globalization;
using System.Text;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>Reads graph-tool's binary format: a header, each node's out-neighbours, then the property maps.</summary>
internal sealed class GraphToolReader(Stream stream, NetworkDraft draft, ReadContext context)
{
    /// <summary>Value types in order: bool, int16, int32, int64, double, long double, string, a vector of each of those, and a pickled object.</summary>
    private const int DoubleType = 4, LongDoubleType = 5, StringType = 6, FirstVectorType = 7, PickleType = 14;

    private static readonly int[] ScalarSizes = [1, 2, 4, 8, 8, 16];

    private readonly NodeLabels labels = new(draft, context);
    private readonly Encoding encoding = TextDecoding.Utf8(context);
    private readonly List<(int Source, int Target)> edges = [];
    private readonly byte[] buffer = new byte[4096];
    private double[]? weights;
    private string? weightName;
    private int[]? layers;
    private (string Name, string[] Texts)? times;
    private bool isBigEndian;

    public static ReadOnlySpan<byte> Magic => "⛾ gt"u8;

    public void Read()
    {
        if (!Bytes(Magic.Length).SequenceEqual(Magic) || Bytes(1)[0] != 1)
        {
            throw Refusal.Unsupported("The file is not version 1 of graph-tool's .gt format. Save the network as GraphML.");
        }

        isBigEndian = Bytes(1)[0] != 0;
        SkipValue(StringType);
        draft.Directed = Bytes(1)[0] != 0;
        ReadAdjacency();
        for (var left = Count(); left > 0; left--)
        {
            ReadProperty();
        }

        for (var edge = 0; edge < edges.Count; edge++)
        {
            var layer = layers?[edge] ?? EdgeCollector.NoLayer;
            draft.Edges.Add(edges[edge].Source, edges[edge].Target, weights?[edge], directed: null, layer, draft.Edges.TimeRules.Read(times?.Texts[edge]));
        }

        labels.Apply(idsMayBeNames: false);
    }

    private void ReadAdjacency()
    {
        var nodeCount = Count();
        draft.Nodes.RequireRoom(nodeCount);
        var size = nodeCount <= byte.MaxValue ? 1 : nodeCount <= ushort.MaxValue ? 2 : 4;
        for (var node = 0; node < nodeCount; node++)
        {
            var degree = Count();
            if (degree > context.Limits.MaxEdges - edges.Count)
            {
                throw context.Limits.TooManyEdges();
            }

            for (; degree > 0; degree--)
            {
                edges.Add((node, (long)Unsigned(size) is var target && target < nodeCount ? (int)target : throw Damaged()));
            }
        }

        draft.Nodes.AddNumbered(nodeCount, first: 0);
    }

    private void ReadProperty()
    {
        const int OfGraph = 0, OfNodes = 1, OfEdges = 2;
        var (owner, name, type) = (Bytes(1)[0], Text(), Bytes(1)[0]);
        var count = owner switch { OfGraph => 1, OfNodes => draft.Nodes.Count, OfEdges => edges.Count, _ => throw Damaged() };
        if (owner == OfEdges && type <= StringType && context.IsWeight(name) && (weightName is null || name.AsSpan().Is("weight")))
        {
            if (weightName is not null)
            {
                draft.Unused.Note(weightName, isNumeric: true);
            }

            weightName = name;
            weights = [.. edges.Select(_ => type == StringType ? draft.Edges.WeightRules.Read(Text()) : Number(type))];
            return;
        }

        if (owner == OfEdges && type <= StringType && context.IsLayer(name) && layers is null)
        {
            layers = [.. edges.Select(_ => draft.Edges.LayerNames.CodeOf(Scalar(type)))];
            return;
        }

        if (owner == OfEdges && type <= StringType && context.RankAsTime(name) > context.RankAsTime(times?.Name ?? ""))
        {
            if (times is { } outranked)
            {
                draft.Unused.Note(outranked.Name);
            }

            times = (name, [.. edges.Select(_ => Scalar(type))]);
            return;
        }

        if (owner == OfEdges)
        {
            draft.Unused.Note(name, isNumeric: type < StringType);
        }
        else if (owner == OfNodes && type > StringType)
        {
            draft.Attributes.LeaveOut(name);
        }

        for (var item = 0; item < count; item++)
        {
            if (owner == OfNodes && type <= StringType)
            {
                labels.Offer(item, name, Scalar(type));
            }
            else
            {
                SkipValue(type);
            }
        }
    }

    private string Scalar(int type) => type switch
    {
        StringType => Text(),
        < DoubleType => Integer(type).ToString(CultureInfo.InvariantCulture),
        _ => Number(type).ToString(CultureInfo.InvariantCulture),
    };

    private void SkipValue(int type)
    {
        if (type is >= FirstVectorType and < PickleType)
        {
            for (var left = Count(); left > 0; left--)
            {
                SkipValue(type - FirstVectorType);
            }

            return;
        }

        for (var left = type < StringType ? ScalarSizes[type] : type <= PickleType ? Count() : throw Damaged(); left > 0; left -= buffer.Length)
        {
            Bytes((int)Math.Min(left, buffer.Length));
        }
    }

    private double Number(int type)
    {
        if (type != LongDoubleType)
        {
            return type == DoubleType ? BitConverter.UInt64BitsToDouble(Unsigned(8)) : Integer(type);
        }

        // The 80 bits of x87: a 64-bit significand, then a 15-bit exponent and the sign.
        var (significand, rest) = (Unsigned(8), Unsigned(8));
        return Math.ScaleB(significand, (int)(rest & 0x7FFF) - 16383 - 63) * ((rest & 0x8000) == 0 ? 1 : -1);
    }

    private long Integer(int type) => stream.ReadInteger<long>(ScalarSizes[type], isBigEndian);

    private string Text()
    {
        var bytes = Count() is var length and <= ReadLimits.MaxPieceLength ? new byte[length] : throw ReadLimits.PieceTooLong();
        stream.ReadExactly(bytes);
        return encoding.GetString(bytes);
    }

    private long Count() => (long)Math.Min(Unsigned(8), long.MaxValue);

    private ulong Unsigned(int size) => stream.ReadInteger<ulong>(size, isBigEndian);

    private Span<byte> Bytes(int count)
    {
        stream.ReadExactly(buffer, 0, count);
        return buffer.AsSpan(0, count);
    }

    private static InvalidInputException Damaged() => Refusal.Invalid("The .gt file is damaged. Save it from graph-tool again.");
}
