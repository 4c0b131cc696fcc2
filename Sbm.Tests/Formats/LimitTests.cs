using Sbm.Engine.Collections;
using Sbm.Engine.Formats;
using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

public sealed class LimitTests
{
    [Theory]
    [InlineData("*Vertices 2000000000\n", "MaxNodes")]
    [InlineData("%%MatrixMarket matrix coordinate pattern general\n20000000 19000000 1\n", "MaxNodes")]
    [InlineData("%%MatrixMarket matrix coordinate pattern general\n5 5 999999999999\n", "MaxEdges")]
    [InlineData("dl n=2000000000\ndata:\n", "MaxNodes")]
    [InlineData("DL nr=24000000 nc=24000000 format=edgelist2\ndata:\n", "MaxNodes")]
    [InlineData("(0, 2000000000)\t1\n", "MaxNodes")]
    [InlineData("a b 1e12\n", "MaxEdges")]
    public void A_tiny_file_that_claims_a_huge_size_is_refused_before_anything_is_allocated(string text, string setting)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        AssertRefuses(text, "limit-exceeded", setting, new() { Weights = WeightHandling.Multiplicity });
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20_000_000);
    }

    [Fact]
    public void Binary_files_cannot_claim_a_huge_size_either()
    {
        Assert.Equal("limit-exceeded", Refused([.. "⛾ gt"u8, 1, 0, .. new byte[8], 0, .. BitConverter.GetBytes(ulong.MaxValue)]).Code);
        Assert.Equal("limit-exceeded", Refused(Workbook(("Sheet1", "<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>"))).Code);
        Assert.Equal("limit-exceeded", Refused(Workbook(("Sheet1", "<row r='2000000000'><c r='A2000000000'><v>1</v></c></row>"))).Code);
    }

    [Theory]
    [InlineData("ab c\nc d\n")]
    [InlineData(",ab,c,d\nab,0,1,0\nc,0,0,1\nd,0,0,0\n")]
    [InlineData("""{"edges": [["ab", "c"], ["c", "d"]]}""")]
    [InlineData("*Vertices 3\n1 ab\n*Edges\n1 2\n2 3\n")]
    [InlineData("graph [ node [ id 1 label \"ab\" ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]")]
    [InlineData("<graphml><graph><edge source='ab' target='c'/><edge source='c' target='d'/></graph></graphml>")]
    [InlineData("graph { ab -- c -- d }")]
    [InlineData("dl n=3 format=edgelist1\nlabels:\nab c d\ndata:\n1 2\n2 3")]
    [InlineData("nodedef>name\nedgedef>node1,node2\nab,c\nc,d")]
    [InlineData("*Links\n11 2\n2 3")]
    public void Each_limit_admits_its_own_size_and_refuses_one_more(string text)
    {
        Assert.Equal(2, Read(text, With(new() { MaxBytes = text.Length, MaxNodes = 3, MaxEdges = 2, MaxNameLength = 2 })).Network.EdgeCount);
        AssertRefuses(text, "limit-exceeded", "MaxBytes", With(new() { MaxBytes = text.Length - 1 }));
        AssertRefuses(text, "limit-exceeded", "MaxNodes", With(new() { MaxNodes = 2 }));
        AssertRefuses(text, "limit-exceeded", "MaxEdges", With(new() { MaxEdges = 1 }));
        AssertRefuses(text, "limit-exceeded", "MaxNameLength", With(new() { MaxNameLength = 1 }));
        AssertRefuses(text, "limit-exceeded", "MaxTotalNameLength", With(new() { MaxTotalNameLength = 3 }));
    }

    [Fact]
    public void Lists_of_nodes_that_multiply_past_a_limit_are_refused_before_their_edges_are_made()
    {
        static string List(char side) => $"{{{string.Join(' ', Enumerable.Range(0, 1000).Select(node => $"{side}{node}"))}}}";
        static string Products(int count) => string.Concat(Enumerable.Repeat($"{List('a')} -> {List('b')};", count));
        var before = GC.GetAllocatedBytesForCurrentThread();

        AssertRefuses($"digraph {{{Products(128)}}}", "limit-exceeded", "MaxEdges");

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 300_000_000);
        AssertRefuses($"strict digraph {{{Products(100)}}}", "limit-exceeded", "repeat earlier ones");
        Assert.InRange(
            Enumerable.Range(0, 10_000).Select(pair => PairKey.Comparer.GetHashCode(PairKey.Of(pair / 100, pair % 100))).Distinct().Count(), 9900, 10_000);
        Assert.Equal(1001, Read($"strict digraph {{x -> {List('a')}; x -> a1; a1 -> x}}").Network.EdgeCount);
    }

    [Theory]
    [InlineData("\n\n\n\n", 10_000, "MaxDecompressedBytes")]
    [InlineData("a b\n", 5000, "MaxEdges")]
    public void A_small_file_that_would_swell_past_a_limit_is_refused_by_its_beginning(string line, int mebibytes, string setting)
    {
        var frame = Zstd(Utf8(string.Concat(Enumerable.Repeat(line, 1 << 18))));
        byte[] start = [.. Zstd(Utf8("a b\n")), .. Enumerable.Repeat(frame, 200).SelectMany(bytes => bytes)];

        // Whoever read on would find the rest damaged.
        Assert.Contains(setting, Refused([.. start, .. new byte[frame.Length * mebibytes]]).Message);
    }

    [Fact]
    public void Decompression_stops_at_its_limit()
    {
        var blank = Utf8(new string('\n', 200_000));
        byte[][] bombs = [Gzip(blank), Zstd(blank), Zip(("x", blank)), Workbook(("Sheet1", new string('x', 200_000)))];
        Assert.All(bombs, bomb => Assert.Contains("MaxDecompressedBytes", Refused(bomb, With(new() { MaxDecompressedBytes = 100_000 })).Message));
        Assert.StartsWith("The file unpacks", Refused(Gzip([.. Utf8("a b\nc\n"), .. blank]), With(new() { MaxDecompressedBytes = 100_000 })).Message);
        Assert.Equal("limit-exceeded", Refused(Gzip(Gzip(Gzip(Gzip(Gzip(Utf8("a b"))))))).Code);
    }

    [Theory]
    [InlineData("{\"x\": ", "[")]
    [InlineData("graph [ ", "x [ ")]
    [InlineData("<graphml><graph>", "<node id='a'><graph>")]
    [InlineData("<gexf><graph>", "<nodes>")]
    [InlineData("graph { ", "{ ")]
    public void Deep_nesting_is_refused_however_high_the_setting(string start, string level)
    {
        var text = start + string.Concat(Enumerable.Repeat(level, 100_000));
        AssertRefuses(text, "limit-exceeded", "MaxNesting");
        AssertRefuses(text, "limit-exceeded", "MaxNesting", With(new() { MaxNesting = int.MaxValue }));
    }

    [Theory]
    [InlineData("a ")]
    [InlineData("{\"x\": \"")]
    [InlineData("<graphml x='")]
    [InlineData("graph { ")]
    public void An_endless_line_or_value_is_refused(string start) =>
        AssertRefuses(start + new string('x', ReadLimits.MaxPieceLength + 100_000), "limit-exceeded", "A single line or value");

    [Fact]
    public void XML_resolves_no_DTD_or_entity()
    {
        var secret = Path.GetTempFileName();
        try
        {
            File.WriteAllText(secret, "not a DTD");
            const string Graph = "<graphml><graph><node id='1'><data key='label'>NAME</data></node></graph></graphml>";
            AssertReads($"<!DOCTYPE graphml SYSTEM '{new Uri(secret)}'>{Graph}", "NAME", "");
            AssertRefuses($"<!DOCTYPE graphml [<!ENTITY x SYSTEM '{new Uri(secret)}'>]>{Graph.Replace("NAME", "&x;")}", "invalid-file", "undeclared entity");
            AssertRefuses($"<!DOCTYPE graphml [<!ENTITY x 'y'>]>{Graph.Replace("NAME", "&x;")}", "invalid-file", "undeclared entity");
        }
        finally
        {
            File.Delete(secret);
        }
    }

    private static ReadOptions With(ReadLimits limits) => new() { Limits = limits };
}
