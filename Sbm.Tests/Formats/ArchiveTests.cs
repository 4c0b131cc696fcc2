using System.IO.Compression;
using SharpCompress.Common;
using SharpCompress.Writers.Zip;
using static Sbm.Tests.Formats.BinaryFiles;
using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

/// <summary>Archives of every kind: what is chosen from them, and that no damage in them goes unseen.</summary>
public sealed class ArchiveTests
{
    private static readonly byte[] Path = Utf8("elm oak\noak ash\nash yew\n");

    private static readonly (string, byte[])[] Features =
    [
        ("traits_data.npy", Reals("1,", 4)), ("traits_row.npy", Integers("1,", 0)), ("traits_col.npy", Integers("1,", 1)),
        ("traits_shape.npy", Integers("2,", 2, 2)),
    ];

    [Fact]
    public void A_changed_byte_is_refused_or_changes_nothing()
    {
        byte[][] files =
        [
            Gzip(Path), Bzip2(Path), Xz, Zip(("x", Path)), Stored(Zip(("x", Path))), Gzip(Tar(("x", Path))), Packed(CompressionType.BZip2),
            Stored(Npz("csr", [2, 2], ("indptr", [0, 1, 2]), ("indices", [1, 0]))), Stored(Workbook(("Sheet1", "from,to\nelm,oak"))),
        ];
        foreach (var file in files)
        {
            var sound = Read(file).Network.Details();

            // The first bytes say what the file is.
            for (var position = 10; position < file.Length; position++)
            {
                var damaged = (byte[])file.Clone();
                damaged[position] ^= 1;
                string details = null;
                Assert.True(Record.Exception(() => details = Read(damaged).Network.Details()) is Sbm.Engine.InvalidInputException || details == sound,
                    $"File {Array.IndexOf(files, file)}, byte {position}: {details}");
            }
        }
    }

    [Fact]
    public void A_damaged_table_of_nodes_is_not_passed_over()
    {
        var file = Stored(Zip(("edges.csv", Path), ("nodes.csv", Utf8("id,height\nelm,30\noak,25\nash,20\nyew,10"))));
        file[file.AsSpan().IndexOf("25"u8)]++;
        Assert.Contains("damaged", Refused(file).Message);
    }

    [Fact]
    public void The_checksum_of_a_large_file_is_reached_though_the_network_ends_before_it()
    {
        var noise = new byte[18 << 20];
        new Random(1).NextBytes(noise);
        foreach (var file in (byte[][])[Gzip(Tar(("edges.txt", Path), ("scan.png", noise))), Gzip([.. Integers("1, 2", 4, 5), .. noise])])
        {
            Assert.InRange(Read(file).Network.EdgeCount, 1, 3);
            file[^6] ^= 1;
            Assert.Contains("damaged", Refused(file).Message);
        }
    }

    [Theory]
    [InlineData(CompressionType.BZip2)]
    [InlineData(CompressionType.LZMA)]
    [InlineData(CompressionType.ZStandard)]
    public void A_zip_may_be_packed_by_another_method(CompressionType method) => Assert.Equal("elm-oak oak-ash ash-yew", Read(Packed(method)).Sketch());

    [Fact]
    public void Of_two_members_with_one_name_the_later_counts() =>
        Assert.All([Tar(("x", Utf8("a b")), ("./x", Utf8("c d"))), Zip(("x", Utf8("a b")), ("x", Utf8("c d")))],
            file => Assert.Equal("c-d", Read(file).Sketch()));

    [Fact]
    public void A_sparse_matrix_is_one_entry_among_the_others()
    {
        var file = Zip([("edges.npy", Integers("1, 2", 7, 8)), .. Features]);

        Assert.Equal(("7-8", "entry-chosen layout-assumed"), (Read(file).Sketch(), Read(file).Codes()));
        Assert.Contains("and not 'traits_data.npy'.", Read(file).Warnings.Single(warning => warning.Code == "entry-chosen").Message);
        Assert.Equal("layout-assumed", Read(file, new() { Entry = "edges" }).Codes());
        Assert.Equal("0-1:4", Read(file, new() { Entry = "traits_data.npy" }).Network.Details());
    }

    [Fact]
    public void An_entry_may_lie_in_an_archive_within_the_archive()
    {
        var file = Zip(("spring.zip", Zip(("one", Utf8("a b")), ("two", Utf8("c d")))), ("autumn.npz", Zip(Features)));

        Assert.Contains("'spring.zip/two'", Refused(file, new() { Entry = "spring.zip" }).Message);
        Assert.Equal("c-d", Read(file, new() { Entry = "spring.zip/two" }).Sketch());
        Assert.Equal("0-1", Read(file, new() { Entry = "autumn.npz" }).Sketch());
    }

    [Fact]
    public void A_Cytoscape_session_is_named() =>
        Assert.Contains("Cytoscape session", Refused(Zip(("CytoscapeSession-1/networks/a.xgmml", []), ("CytoscapeSession-1/views/a.xgmml", []))).Message);

    private static byte[] Packed(CompressionType method) => Written(stream =>
    {
        using var zip = new ZipWriter(stream, new(method) { LeaveStreamOpen = true });
        zip.Write("x", new MemoryStream(Path), new DateTime(2020, 1, 1));
    });

    /// <summary>The same zip without compression, so that only its checksums can show a change.</summary>
    private static byte[] Stored(byte[] file) => Written(stream =>
    {
        using var packed = new ZipArchive(new MemoryStream(file));
        using var stored = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var entry in packed.Entries)
        {
            var copy = stored.CreateEntry(entry.FullName, CompressionLevel.NoCompression);
            copy.LastWriteTime = entry.LastWriteTime;
            using var content = copy.Open();
            entry.Open().CopyTo(content);
        }
    });
}
