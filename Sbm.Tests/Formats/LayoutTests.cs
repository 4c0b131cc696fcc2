using Sbm.Engine.Formats;
using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

public sealed class LayoutTests
{
    [Theory]
    [InlineData(",a,b,c\na,0,1,0\nb,1,1,0\nc,0,0,0\n", "a-b b-b c", "")]
    [InlineData("name;a;b;c\na;;0,5;\nb;0,5;;\nc;;;\n", "a-b c", "weights-ignored")]
    [InlineData("a b c\na 0 1 0\nb 0 0 1\nc 1 0 0\n", "a>b b>c c>a", "direction-inferred")]
    [InlineData(",c,a,b\na,0,0,1\nb,1,1,0\nc,0,0,1\n", "a-b b-c", "")]
    [InlineData(",a,b,c\na,,x,x\nb,,,x\nc,,,\n", "a-b a-c b-c", "")]
    [InlineData("id,1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0\n", "1-2 2-3", "layout-assumed")]
    [InlineData("\"\",\"A.Lee\",\"X7\",\"c\"\n\"A Lee\",0,1,0\n\"7\",1,0,1\n\"c\",0,1,0\n", "A Lee-7 7-c", "layout-assumed one-mode-assumed")]
    [InlineData(",a,b,a\na,0,1,0\nb,1,0,1\na,0,1,0\n", "a-b b-a", "duplicate-names layout-assumed")]
    [InlineData("a,b,c\n0,1,0\n1,0,1\n0,1,0\n", "a-b b-c", "header-assumed layout-assumed one-mode-assumed")]
    [InlineData("0 1 0\n1 0 1\n0 1 0\n", "1-2 2-3", "layout-assumed one-mode-assumed")]
    [InlineData("0.0e+00 2.0e+00 0.0e+00\n2.0e+00 0.0e+00 0.0e+00\n0.0e+00 0.0e+00 0.0e+00\n", "1-2 3", "layout-assumed one-mode-assumed weights-ignored")]
    [InlineData("1 0 1\n0 1 0\n", "row:1-column:1 row:1-column:3 row:2-column:2", "layout-assumed two-mode")]
    [InlineData(",E1,E2,E3\nann,1,0,1\nbob,0,1,0\n", "ann-E1 ann-E3 bob-E2", "layout-assumed two-mode")]
    [InlineData(",bee,fly\nrose,3,1\nlily,0,2\n", "rose-bee rose-fly lily-fly", "layout-assumed two-mode weights-ignored")]
    [InlineData(",a,b,Total\na,0,1,1\nb,1,0,1\nTotal,1,1,2\n", "a-b", "total-row")]
    [InlineData("0,1,2,3,4\n0,1,0,0,0\n1,0,0,0,0\n0,0,0,0,0\n0,0,0,0,1\n0,0,0,1,0\n", "0-1 3-4 2", "header-assumed layout-assumed one-mode-assumed")]
    [InlineData("0,0,1,0,0,0\n1,1,0,0,0,0\n2,0,0,0,0,0\n3,0,0,0,0,1\n4,0,0,0,1,0\n", "0-1 3-4 2", "layout-assumed one-mode-assumed")]
    [InlineData("source,Child,p,q,r,s,t\na,1,0,0,0,0,1\nb,0,1,1,0,0,0\nc,0,0,0,1,1,0\n", "a-Child a-t b-p b-q c-r c-s", "layout-assumed two-mode")]
    [InlineData("1 2 1\n2 3 1\n3 1 1\n", "1-2 2-3 3-1", "")]
    [InlineData("0 1 1\n0 2 1\n0 3 1\n1 2 1\n", "0-1 0-2 0-3 1-2", "")]
    [InlineData("0 1\n1 1\n", "0-1 1-1", "")]
    public void Tells_matrices_from_edge_lists(string text, string sketch, string codes) => AssertReads(text, sketch, codes);

    [Theory]
    [InlineData("a pp b\nb pd c d\ne\n", "a-b b-c b-d e", "")]
    [InlineData("e\na pp b\n", "a-b e", "")]
    [InlineData("gene a\tpp\tgene b\n", "gene a-gene b", "")]
    [InlineData("a likes b\nb likes c\n", "a-b b-c", "layout-assumed")]
    [InlineData("a 1 b\nb -1 c\n", "a-b b-c", "layout-assumed")]
    [InlineData("a -> b\nb -> c\n", "a>b b>c", "")]
    [InlineData("a b friend\nb c friend\n", "a-b b-c", "columns-assumed columns-ignored")]
    [InlineData("#script.py\n# GMT Mon Jan  1 00:00:00 2024\n# \n0 1 2\n1 2\n2\n3\n", "0-1 0-2 1-2 3", "")]
    [InlineData("1: 2 3\n2: 1\n3: 1\n", "1-2 1-3", "mirrored-edges-merged")]
    public void Reads_SIF_and_lists_of_neighbours(string text, string sketch, string codes) => AssertReads(text, sketch, codes);

    [Fact]
    public void Options_settle_the_layout()
    {
        AssertReads("0 1 1\n1 0 1\n1 1 0\n", "0>1 1>0 1>1", "", new() { Layout = TableLayout.Edges, Directed = true, Weight = "none" });
        AssertReads("0 1\n1 0\n", "1>2 2>1", "", new() { Format = "matrix", Directed = true, Bipartite = false });
        AssertReads(",a,b\na,1,0\nb,0,1\n", "row:a-column:a row:b-column:b", "two-mode", new() { Bipartite = true });
        AssertReads("a,b,c\nd\n", "a-b a-c d", "", new() { Layout = TableLayout.Lists });
        AssertReads("a x b\n", "a-b", "", new() { FileName = "net.SIF" });
        AssertRefuses(",a,b\na,0,1\nb,one,0\n", "invalid-file", "Line 3: The matrix has 'one'", new() { Layout = TableLayout.Matrix });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Reads_a_matrix_that_is_larger_than_the_sample(bool labelled)
    {
        const int Size = 600;
        var nodes = Enumerable.Range(0, Size).ToArray();
        var rows = nodes.Select(row => (labelled ? $"{row}," : "") + string.Join(',', nodes.Select(column => Math.Abs(row - column) == 1 ? 1 : 0)));
        var network = Read(string.Join('\n', labelled ? rows.Prepend("id," + string.Join(',', nodes)) : rows)).Network;
        Assert.Equal((false, Size, Size - 1), (network.Directed, network.NodeCount, network.EdgeCount));
    }

    [Fact]
    public void Finds_the_table_in_a_workbook()
    {
        var book = Workbook(("Notes", "About,this survey\nAsked,in May"), ("People", "Id,Label\n1,Ann"), ("Data", "Our survey\n\n,From,To,Weight\n,ann,12,1\n\n,12,1.5,2"));
        var result = Read(book);
        Assert.Equal(("xlsx", "ann-12 12-1.5", "sheet-chosen title-skipped weights-ignored"), (result.Format, result.Sketch(), result.Codes()));
        Assert.Equal("About-this survey Asked-in May", Read(book, new() { Sheet = "notes" }).Sketch());
        Assert.Equal("a-b", Read(Gzip(Workbook(("Sheet1", ",a,b\na,0,1\nb,1,0")))).Sketch());
        Assert.StartsWith("Sheet 'Sheet1', row 4:", Refused(Workbook(("Sheet1", "from,to\na,b\n\nc"))).Message);
    }
}
