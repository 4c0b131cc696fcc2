using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>
/// One array in NumPy's .npy format, read value by value. An array of objects is a pickle, and is never opened.
/// </summary>
internal sealed partial class NumpyArray : IDisposable
{
    private const int LongestHeader = 1 << 16;
    private const int BlockBytes = 1 << 16;

    private readonly Stream stream;
    private readonly char kind;
    private readonly bool isBigEndian;
    private readonly int itemSize;

    /// <summary>Whole items, read ahead. A call to the stream for each would take most of the time.</summary>
    private readonly byte[] block;

    private int position;
    private int filled;

    public NumpyArray(Stream content, ReadLimits limits)
    {
        stream = new LimitedStream(content, limits, isUnpacked: true);
        var header = ReadHeader();
        if (Description().Match(header) is not { Success: true } type || ShapeOf().Match(header) is not { Success: true } shape)
        {
            throw Refusal.Unsupported("The NumPy array holds objects, records or complex numbers. "
                + "A pickle is never opened. Save an array of numbers or of text.");
        }

        (isBigEndian, kind) = (type.Groups["order"].Value == ">", type.Groups["kind"].Value[0]);
        itemSize = int.Parse(type.Groups["size"].Value, CultureInfo.InvariantCulture) * (kind == 'U' ? 4 : 1);
        block = new byte[BlockBytes - (BlockBytes % itemSize)];
        Shape = [.. shape.Groups["length"].Captures.Select(length => Cells.Digits(length.Value))];
        IsByColumn = header.Replace(" ", "", StringComparison.Ordinal)
            .Contains("'fortran_order':True", StringComparison.Ordinal);
        if (Shape.Aggregate((double)itemSize, (size, length) => size * Math.Max(length, 1)) > limits.MaxDecompressedBytes)
        {
            throw limits.UnpacksTooLarge();
        }
    }

    public static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    public long[] Shape { get; }

    public long Count => Shape.Aggregate(1L, (count, length) => count * length);

    /// <summary>Whether the values go down each column in turn.</summary>
    public bool IsByColumn { get; }

    public bool HoldsText => kind is 'U' or 'S';

    public static InvalidInputException Damaged() => Refusal.Invalid("The NumPy file is damaged. Save it again.");

    public double NextNumber() => kind switch
    {
        'f' => itemSize switch
        {
            2 => (double)BitConverter.UInt16BitsToHalf((ushort)NextBits()),
            4 => BitConverter.UInt32BitsToSingle((uint)NextBits()),
            _ => BitConverter.UInt64BitsToDouble(NextBits()),
        },
        'i' => NextSigned(),
        'u' or 'b' => NextBits(),
        _ => NextText() is var text && (Cells.IsNumber(text) || Cells.IsMissing(text)) ? Cells.Number(text) : double.PositiveInfinity,
    };

    /// <summary>The next value as a node's name. Whole numbers keep all their digits.</summary>
    public string NextText()
    {
        if (!HoldsText)
        {
            IFormattable number = kind switch { 'f' => NextNumber(), 'i' => (IFormattable)NextSigned(), _ => NextBits() };
            return number.ToString(null, CultureInfo.InvariantCulture);
        }

        return (kind == 'S' ? Encoding.UTF8 : new UTF32Encoding(isBigEndian, byteOrderMark: false)).GetString(NextItem())
            .TrimEnd('\0');
    }

    public void Dispose() => stream.Dispose();

    private long NextSigned() => (long)(NextBits() << (64 - (8 * itemSize))) >> (64 - (8 * itemSize));

    private ulong NextBits()
    {
        var item = NextItem();
        var bits = 0UL;
        for (var index = 0; index < item.Length; index++)
        {
            bits = (bits << 8) | item[isBigEndian ? index : item.Length - 1 - index];
        }

        return bits;
    }

    private ReadOnlySpan<byte> NextItem()
    {
        if (position == filled)
        {
            (position, filled) = (0, stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false));
        }

        position += itemSize;
        return position <= filled ? block.AsSpan(position - itemSize, itemSize) : throw new EndOfStreamException();
    }

    private string ReadHeader()
    {
        Span<byte> magicAndVersion = stackalloc byte[8];
        stream.ReadExactly(magicAndVersion);
        var length = stream.ReadInteger<uint>(size: magicAndVersion[6] > 1 ? 4 : 2);
        var header = magicAndVersion.StartsWith(Magic) && length <= LongestHeader ? new byte[length] : throw Damaged();
        stream.ReadExactly(header);
        return Encoding.Latin1.GetString(header);
    }

    [GeneratedRegex(@"'descr':\s*'(?<order>[<>|=])((?<kind>[biu])(?<size>[1248])|(?<kind>f)(?<size>[248])|(?<kind>[US])(?<size>[1-9][0-9]{0,3}))'")]
    private static partial Regex Description();

    [GeneratedRegex(@"'shape':\s*\((?>\s*(?<length>[0-9]{1,18})L?\s*,?){0,8}\)")]
    private static partial Regex ShapeOf();
}
