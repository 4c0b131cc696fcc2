using System.Globalization;
using System.Text.Unicode;
using ParquetSharp;

namespace Sbm.Engine.Formats.Input;

/// <summary>Reads a column of a Parquet file cell by cell, as a CSV of the table would have it.</summary>
internal sealed class ParquetColumn : ILogicalColumnReaderVisitor<Func<string?>>, IDisposable
{
    /// <summary>Each column holds this many values at once, and a long one may be repeated in them all.</summary>
    private const int BatchLength = 64;
    private const int JulianDayOfEpoch = 2_440_588;
    private const long Billion = 1_000_000_000;

    private readonly LogicalColumnReader? values;

    /// <summary>In a column of timestamps, the units in a second. They are read as numbers, since some lie outside any calendar.</summary>
    private readonly long perSecond;

    public ParquetColumn(ColumnReader reader)
    {
        var column = reader.ColumnDescriptor;
        using var type = column.LogicalType;
        perSecond = (type as TimestampLogicalType)?.TimeUnit switch { null => 0, TimeUnit.Millis => 1000, TimeUnit.Micros => 1_000_000, _ => Billion };
        if (reader is ColumnReader<FixedLenByteArray> bytes && type is NoneLogicalType or IntervalLogicalType)
        {
            Next = OfFixedBytes(bytes, column.TypeLength);
            return;
        }

        values = perSecond == 0 ? reader.LogicalReader(BatchLength)
            : column.MaxDefinitionLevel > 0 ? reader.LogicalReaderOverride<long?>(BatchLength)
            : reader.LogicalReaderOverride<long>(BatchLength);
        Next = values.Apply(this);
    }

    /// <summary>Gives the next cell, or null for a missing value.</summary>
    public Func<string?> Next { get; }

    public void Dispose() => values?.Dispose();

    public Func<string?> OnLogicalColumnReader<TValue>(LogicalColumnReader<TValue> columnReader)
    {
        var (batch, next, count) = (new TValue[BatchLength], 0, 0);
        return () =>
        {
            if (next == count)
            {
                (next, count) = (0, columnReader.ReadBatch(batch));
            }

            return count > 0 ? TextOf(batch[next++]) : throw new EndOfStreamException();
        };
    }

    /// <summary>ParquetSharp has no type for these.</summary>
    private static unsafe Func<string?> OfFixedBytes(ColumnReader<FixedLenByteArray> reader, int length)
    {
        var (level, value) = (new short[1], new FixedLenByteArray[1]);
        return () => reader.ReadBatch(1, level, null, value, out var filled) == 0 ? throw new EndOfStreamException()
            : filled == 0 ? null
            : TextOfBytes(new ReadOnlySpan<byte>((void*)value[0].Pointer, length));
    }

    private static string TextOfBytes(ReadOnlySpan<byte> bytes) => Utf8.IsValid(bytes) && !bytes.ContainsAnyInRange((byte)0, (byte)8)
        ? System.Text.Encoding.UTF8.GetString(bytes)
        : Convert.ToHexStringLower(bytes);

    private static string Moment(long units, long perSecond)
    {
        var fraction = ((units % perSecond) + perSecond) % perSecond;
        var seconds = (units / perSecond) - (units < 0 && fraction > 0 ? 1 : 0);
        if (seconds < DateTimeOffset.MinValue.ToUnixTimeSeconds() || seconds > DateTimeOffset.MaxValue.ToUnixTimeSeconds())
        {
            return units < 0 ? "-infinity" : "infinity";
        }

        var whole = DateTimeOffset.FromUnixTimeSeconds(seconds).ToString("s", CultureInfo.InvariantCulture);
        return fraction == 0 ? whole : $"{whole}.{fraction * (Billion / perSecond):D9}".TrimEnd('0');
    }

    private static string Day(long days) => Moment(days * TimeSpan.SecondsPerDay, 1).Split('T')[0];

    private static string TimeOfDay(long nanoseconds) => Moment(nanoseconds, Billion).Split('T')[^1];

    private string? TextOf(object? value) => value switch
    {
        string text => text,
        long units when perSecond > 0 => Moment(units, perSecond),
        byte[] bytes => TextOfBytes(bytes),
        Date date => Day(date.Days),
        Int96 time => $"{Day((long)time.C - JulianDayOfEpoch)}T{TimeOfDay(((long)time.B << 32) | (uint)time.A)}",
        TimeSpanNanos time => TimeOfDay(time.Ticks),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
