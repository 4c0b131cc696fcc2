using System.Text;
using Sbm.Engine.Formats;
using static Sbm.Tests.Formats.BinaryFiles;
using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

public sealed class BinaryFileTests
{
    private static readonly byte[] Flights =
        BinaryFiles.Parquet(null, ("Origin", new[] { "#a", "b" }), ("Destination", new long[] { 7, 7 }), ("Weight", new double?[] { 0.5, 2 }));

    /// <summary>Each file with its format and its network.</summary>
    public static (byte[] Bytes, string Format, string Details)[] Readable { get; } =
    [
        (Reals("3, 3", 0, 0.5, 0, 0.5, 0, 2, 0, 2, double.NaN), "npy", "0-1:0.5 1-2:2"),
        (Npy("|b1", "2, 2", [0, 1, 0, 0], byColumn: true), "npy", "1-0"),
        (Npy(">i2", "1, 4", [0, 0, 255, 254, 0, 0, 0, 1]), "npy", "row:0-column:1:-2 row:0-column:3:1 | row column column column column"),
        (Reals("4, 3", 5, 6, 0.5, 6, 7, 1, 7, 8, 1, 8, 5, 1), "npy", "5-6:0.5 6-7:1 7-8:1 8-5:1"),
        (Integers("2, 3", 0, 1, 2, 1, 2, 3), "npy", "0-1 1-2 2-3"),
        (Integers("3, 2", 0, 1, 1, 0, 0, 0), "npy", "row:0-column:1 row:1-column:0 | row row row column column"),
        (Reals("1, 2", 0.5, 2), "npy", "row:0-column:0:0.5 row:0-column:1:2 | row column column"),
        (Npy("<U2", "1, 2", Encoding.UTF32.GetBytes("é\0bc")), "npy", "é-bc"),
        (Zip(("features.npy", Reals("1,", 1)), ("edge_index.npy", Integers("2, 1", 4, 5))), "npy", "4-5"),
        (Npz("csr", [2, 2], ("indptr", [0, 1, 2]), ("indices", [1, 0])), "npz", "0>1:2.5 1>0:1"),
        (Npz("csc", [2, 2], ("indptr", [0, 1, 2]), ("indices", [1, 0])), "npz", "0>1:1 1>0:2.5"),
        (Npz("coo", [1, 2], ("row", [0, 0]), ("col", [1, 0])), "npz", "row:0-column:0:1 row:0-column:1:2.5 | row column column"),
        (Flights, "parquet", "#a-7:0.5 b-7:2"),
        (Xz, "edgelist", "a-b b-c"),
        ([.. Xz, 0, 0, 0, 0, .. Xz], "edgelist", "a-b b-c a-b b-c"),
        ([.. Bzip2(Utf8("a b\n")), .. Bzip2(Utf8("b c\n"))], "edgelist", "a-b b-c"),
        (Tar(("x/README.x", Utf8("read me")), ("x/out.x", Utf8("% asym\n1 2\n"))), "edgelist", "1>2"),
        (Bzip2(Tar(("x/meta.x", Utf8("name: x")), ("x/out.x", Utf8("% sym\n1 2\n")))), "edgelist", "1-2"),
    ];

    [Fact]
    public void Reads_each_format_as_its_tools_write_it() =>
        Assert.All(Readable, file => Assert.Equal((file.Format, file.Details), (Read(file.Bytes).Format, Read(file.Bytes).Network.Details())));

    [Fact]
    public void An_array_of_objects_is_never_opened() => Assert.Contains("pickle", Refused(Npy("|O", "2, 2", [0x80, 4])).Message);

    [Fact]
    public void A_sparse_matrix_that_contradicts_itself_or_is_of_another_kind_is_refused()
    {
        Assert.Contains("damaged", Refused(Npz("csr", [2, 2], ("indptr", [0, 2, 1]), ("indices", [1, 0]))).Message);
        Assert.Contains("damaged", Refused(Npz("coo", [2, 2], ("row", [0, 2]), ("col", [1, 0]))).Message);
        Assert.Contains("tocsr", Refused(Npz("dia", [2, 2], ("offsets", [0]), ("other", [0]))).Message);
    }

    [Fact]
    public void A_file_that_was_cut_short_is_refused()
    {
        byte[][] files = [Xz, Bzip2(Utf8("a b\nb c\n")), Readable[0].Bytes, Flights];
        Assert.All(files, file => Assert.All(Enumerable.Range(10, file.Length - 11), length => Refused(file[..length])));
        Refused(Tar(("x", Utf8("a b\nb c\n")))[..516]);
    }

    [Fact]
    public void Claimed_sizes_are_checked_against_the_limits()
    {
        ReadOptions few = new() { Limits = new() { MaxEdges = 1, MaxNodes = 1 } };
        ReadOptions small = new() { Limits = new() { MaxDecompressedBytes = 100_000 } };
        var blank = Utf8(new string('\n', 200_000));

        Assert.Equal("limit-exceeded", Refused(Reals("900000000, 900000000")).Code);
        Assert.Equal("limit-exceeded", Refused(Integers("900000000, 2")).Code);
        Assert.Equal("limit-exceeded", Refused(Npz("coo", [int.MaxValue, 2], ("row", [0, 0]), ("col", [1, 0]))).Code);
        Assert.All(Readable, file => Assert.Equal("limit-exceeded", Refused(file.Bytes, few).Code));
        Assert.All([Bzip2(blank), Tar(("x", blank))], bomb => Assert.Contains("MaxDecompressedBytes", Refused(bomb, small).Message));
    }
}
