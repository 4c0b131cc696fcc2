using Sbm.Engine.Model;

namespace Sbm.Engine.Execution;

/// <summary>The frame of every stored blob: four letters for its kind, a format version, then the content.</summary>
internal static class Blob
{
    // An integer is stored seven bits to a byte, the lowest first. The eighth says that more follow.
    private const int BitsPerByte = 7;
    private const int MoreFollows = 1 << BitsPerByte;
    private const int LongestInteger = 5;
    private const int IntegersAtOnce = 512;

    // The flags of a model's choice. Earlier formats have only the first.
    private const int HasSeparateDegrees = 1;
    private const int HasTimeCuts = 2;

    public static byte[] Write(ReadOnlySpan<byte> kind, int version, Action<BinaryWriter> writeContent)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(kind);
        writer.Write7BitEncodedInt(version);
        writeContent(writer);
        return stream.ToArray();
    }

    /// <summary>Returns a reader at the start of the content, after checking that this release can read it.</summary>
    public static BinaryReader Open(byte[] blob, ReadOnlySpan<byte> kind, int newestVersion, out int version)
    {
        if (!blob.AsSpan().StartsWith(kind))
        {
            throw new InvalidDataException("The stored data is not of the expected kind.");
        }

        var reader = new BinaryReader(new MemoryStream(blob, kind.Length, blob.Length - kind.Length));
        version = reader.Read7BitEncodedInt();
        return version <= newestVersion
            ? reader
            : throw new InvalidDataException($"The stored data has format {version}, but this release reads up to {newestVersion}. Upgrade it.");
    }

    /// <summary>The bytes of <see cref="BinaryWriter.Write7BitEncodedInt"/>, without a call to the stream for each.</summary>
    public static void WriteIntegers(this BinaryWriter writer, ReadOnlySpan<int> values)
    {
        writer.Write7BitEncodedInt(values.Length);
        Span<byte> buffer = stackalloc byte[IntegersAtOnce * LongestInteger];
        for (var start = 0; start < values.Length; start += IntegersAtOnce)
        {
            var length = 0;
            foreach (var value in values.Slice(start, Math.Min(IntegersAtOnce, values.Length - start)))
            {
                var rest = (uint)value;
                for (; rest >= MoreFollows; rest >>= BitsPerByte)
                {
                    buffer[length++] = (byte)(rest | MoreFollows);
                }

                buffer[length++] = (byte)rest;
            }

            writer.Write(buffer[..length]);
        }
    }

    public static int[] ReadIntegers(this BinaryReader reader)
    {
        var values = new int[reader.Read7BitEncodedInt()];
        Span<byte> buffer = stackalloc byte[IntegersAtOnce];
        for (var (count, value, shift) = (0, 0, 0); count < values.Length;)
        {
            // Each integer still to come has at least one byte, so this reads nothing beyond them.
            var bytes = buffer[..Math.Min(buffer.Length, values.Length - count)];
            reader.ReadExactly(bytes);
            foreach (var part in bytes)
            {
                value |= (part & (MoreFollows - 1)) << shift;
                shift += BitsPerByte;
                if (part < MoreFollows)
                {
                    (values[count++], value, shift) = (value, 0, 0);
                }
            }
        }

        return values;
    }

    public static void WriteList<T>(this BinaryWriter writer, IReadOnlyList<T> items, Action<T> writeItem)
    {
        writer.Write7BitEncodedInt(items.Count);
        foreach (var item in items)
        {
            writeItem(item);
        }
    }

    public static List<T> ReadList<T>(this BinaryReader reader, Func<T> readItem) =>
        [.. Enumerable.Range(0, reader.Read7BitEncodedInt()).Select(_ => readItem())];

    public static void WriteOptional<T>(this BinaryWriter writer, T? value, Action<T> writeValue)
        where T : class
    {
        writer.Write(value is not null);
        if (value is not null)
        {
            writeValue(value);
        }
    }

    public static T? ReadOptional<T>(this BinaryReader reader, Func<T> readValue)
        where T : class => reader.ReadBoolean() ? readValue() : null;

    public static void WriteSized(this BinaryWriter writer, ReadOnlySpan<byte> bytes)
    {
        writer.Write7BitEncodedInt(bytes.Length);
        writer.Write(bytes);
    }

    public static byte[] ReadSized(this BinaryReader reader) => reader.ReadBytes(reader.Read7BitEncodedInt());

    public static void WriteChoice(this BinaryWriter writer, ModelChoice choice)
    {
        writer.WriteList(choice.WeightCuts, writer.Write);
        writer.Write((byte)((choice.SeparateDegrees ? HasSeparateDegrees : 0) | (choice.TimeCuts.Length > 0 ? HasTimeCuts : 0)));
        if (choice.TimeCuts.Length > 0)
        {
            writer.WriteList(choice.TimeCuts, writer.Write);
        }
    }

    public static ModelChoice ReadChoice(this BinaryReader reader)
    {
        var (weightCuts, flags) = (reader.ReadList(reader.ReadDouble), reader.ReadByte());
        return new([.. weightCuts], (flags & HasSeparateDegrees) != 0) { TimeCuts = (flags & HasTimeCuts) != 0 ? [.. reader.ReadList(reader.ReadDouble)] : [] };
    }

    public static void WriteHierarchy(this BinaryWriter writer, Hierarchy hierarchy)
    {
        writer.Write7BitEncodedInt(hierarchy.Depth);
        for (var level = 0; level < hierarchy.Depth; level++)
        {
            writer.WriteIntegers(hierarchy.Level(level));
        }
    }

    public static Hierarchy ReadHierarchy(this BinaryReader reader) =>
        Hierarchy.Of([.. Enumerable.Range(0, reader.Read7BitEncodedInt()).Select(_ => reader.ReadIntegers())]);
}
