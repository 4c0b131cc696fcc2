using System.Formats.Tar;
using ParquetSharp;
using SharpCompress.Compressors;
using SharpCompress.Compressors.BZip2;
using static Sbm.Tests.Formats.Files;
using Encoding = System.Text.Encoding;

namespace Sbm.Tests.Formats;

/// <summary>Makes small files of NumPy, SciPy, Parquet, tar, bzip2 and xz.</summary>
internal static class BinaryFiles
{
    /// <summary>"a b\nb c\n", packed by the xz program, since the library only unpacks.</summary>
    public static byte[] Xz => Convert.FromBase64String("/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQAHYSBiCmIgYwoAUfqQT34/OVsAASAIuxnZux+2830BAAAAAARZWg==");

    public static byte[] Npy(string type, string shape, IEnumerable<byte> data, bool byColumn = false)
    {
        var header = Encoding.ASCII.GetBytes($"{{'descr': '{type}', 'fortran_order': {byColumn}, 'shape': ({shape}), }}\n");
        return [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. header, .. data];
    }

    public static byte[] Integers(string shape, params int[] values) => Npy("<i4", shape, values.SelectMany(BitConverter.GetBytes));

    public static byte[] Reals(string shape, params double[] values) => Npy("<f8", shape, values.SelectMany(BitConverter.GetBytes));

    /// <summary>A matrix with the entries 2.5 and 1, whose two arrays of indices depend on its format.</summary>
    public static byte[] Npz(string format, int[] shape, (string Name, int[] Values) first, (string Name, int[] Values) second) => Zip(
        ($"{first.Name}.npy", Integers($"{first.Values.Length},", first.Values)),
        ($"{second.Name}.npy", Integers($"{second.Values.Length},", second.Values)),
        ("format.npy", Npy("|S3", "", Utf8(format))),
        ("shape.npy", Integers("2,", shape)),
        ("data.npy", Reals("2,", 2.5, 1)));

    /// <summary>A table with checksums and no compression, and perhaps what pandas says of it.</summary>
    public static byte[] Parquet(string pandas, params (string Name, Array Values)[] columns) => Written(stream =>
    {
        using var builder = new WriterPropertiesBuilder();
        using var properties = builder.EnablePageChecksum().Build();
        using var file = new ParquetFileWriter(
            stream, [.. columns.Select(column => new Column(column.Values.GetType().GetElementType(), column.Name))], LogicalTypeFactory.Default, properties,
            pandas is null ? null : new Dictionary<string, string> { ["pandas"] = pandas }, leaveOpen: true);
        using var group = file.AppendRowGroup();
        foreach (var (_, values) in columns)
        {
            using var writer = group.NextColumn().LogicalWriter();
            ((dynamic)writer).WriteBatch((dynamic)values);
        }

        file.Close();
    });

    public static byte[] Bzip2(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var bzip2 = BZip2Stream.Create(packed, CompressionMode.Compress, decompressConcatenated: false))
        {
            bzip2.Write(bytes);
        }

        return packed.ToArray();
    }

    public static byte[] Tar(params (string Name, byte[] Bytes)[] entries) => Written(stream =>
    {
        using var tar = new TarWriter(stream, leaveOpen: true);
        foreach (var (name, bytes) in entries)
        {
            tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, name) { DataStream = new MemoryStream(bytes), ModificationTime = DateTimeOffset.UnixEpoch });
        }
    });
}
