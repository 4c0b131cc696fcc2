using ParquetSharp;
using Sbm.Engine.Formats;
using static Sbm.Tests.Formats.BinaryFiles;
using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

public sealed class ParquetTests
{
    private static readonly string[] Sources = ["a", "b"], Targets = ["b", "c"];

    [Fact]
    public void Each_kind_of_value_is_read_as_a_CSV_would_have_it()
    {
        Assert.Equal("00000001-0002-0003-0405-060708090a0b", NameOf(new Guid(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)));
        Assert.Equal("0.25", NameOf((Half)0.25));
        Assert.Equal("oak", NameOf("oak"u8.ToArray()));
        Assert.Equal("ff0001", NameOf<byte[]>([255, 0, 1]));
        Assert.Equal("2020-02-03", NameOf(new Date(2020, 2, 3)));
        Assert.Equal("2020-02-03T04:05:06", NameOf(new DateTime(2020, 2, 3, 4, 5, 6)));
        Assert.Equal("2020-02-03T04:05:06.007", NameOf(new DateTime(2020, 2, 3, 4, 5, 6, 7)));
        Assert.Equal("1969-12-31T23:59:59.999999999", NameOf(new DateTimeNanos(-1)));
        Assert.Equal("1970-01-02T00:00:00.00000005", NameOf(new Int96(50, 0, 2_440_589)));

        static string NameOf<T>(T value) => Read(Parquet(null, ("source", new[] { value }), ("target", Targets[..1]))).Network.NodeNames[0];
    }

    [Fact]
    public void A_column_of_lists_is_named()
    {
        var result = Read(Parquet(null, ("source", Sources), ("stops", new int[][] { [1, 2], [3] }), ("target", Targets)));

        Assert.Equal(("a-b b-c", "lists-ignored"), (result.Sketch(), result.Codes()));
        Assert.Contains("'stops'", result.Warnings[0].Message);
    }

    [Fact]
    public void The_index_of_pandas_comes_first_wherever_it_is_stored()
    {
        int[] ones = [1, 0], twos = [2, 3];
        var grouped = Parquet("""{"index_columns": ["bee", "herb"]}""", ("n", twos), ("herb", Targets), ("bee", Sources));
        var crossed = Parquet("""{"index_columns": ["bee"]}""", ("x", ones), ("y", ones.Reverse().ToArray()), ("bee", Sources));
        var counted = Parquet("""{"index_columns": [{"kind": "range", "name": "id", "start": 5, "stop": 9, "step": 2}]}""", ("team", Targets));

        Assert.Equal("a-b:2 b-c:3", Read(grouped).Network.Details());
        Assert.Equal("a-x b-y", Read(crossed).Sketch());
        Assert.Equal("7-5 | team=b,c", NetworkReader.ReadWithNodes(new MemoryStream(Utf8("7 5")), new MemoryStream(counted)).Network.Details());
    }

    [Fact]
    public void A_footer_cannot_lead_the_reader_into_endless_nesting()
    {
        // A group with one child, in Thrift's compact form.
        byte[] group = [0x35, 0, 0x18, 1, (byte)'g', 0x15, 2, 0];
        byte[] leaf = [0x15, 2, 0x25, 0, 0x18, 1, (byte)'x', 0];
        byte[] Nested(int depth) => WithFooter([0x15, 2, 0x19, 0xFC, (byte)(128 | (depth & 127)), (byte)(128 | ((depth >> 7) & 127)), (byte)(depth >> 14),
            .. Enumerable.Repeat(group, depth - 1).SelectMany(bytes => bytes), .. leaf, 0x16, 0, 0x19, 0x0C, 0]);
        static byte[] WithFooter(byte[] footer) => [.. "PAR1"u8, .. footer, .. BitConverter.GetBytes(footer.Length), .. "PAR1"u8];

        ReadOptions parquet = new() { Format = "parquet" };
        Exception ofDeepest = null;
        var smallStack = new Thread(() => ofDeepest = Record.Exception(() => Read(Nested(4096), parquet)), maxStackSize: 1 << 20);
        smallStack.Start();
        smallStack.Join();

        Assert.Contains("damaged", Refused(WithFooter([.. Enumerable.Repeat((byte)0xFC, 500_000)]), parquet).Message);
        Assert.Contains("4,096 columns", Refused(Nested(500_000), parquet).Message);
        Assert.IsType<Engine.InvalidInputException>(ofDeepest);
    }

    [Fact]
    public void A_changed_byte_is_found_by_the_checksum_of_its_page()
    {
        var file = Parquet(null, ("source", new[] { "alder", "birch" }), ("target", Targets));
        file[file.AsSpan().IndexOf("alder"u8)] = (byte)'e';

        Assert.Contains("damaged", Refused(file).Message);
    }
}
