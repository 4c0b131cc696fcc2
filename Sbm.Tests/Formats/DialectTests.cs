using System.Text;
using System.Text.RegularExpressions;
using Sbm.Engine.Formats;
using static Sbm.Tests.Formats.BinaryFiles;
using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

/// <summary>The corners of the graph formats, the formats that are only named, and the cures that messages offer.</summary>
public sealed class DialectTests
{
    [Theory]
    [InlineData("digraph { IL-6 -> STAT-3 [weight=1e-2]; a-1->b }", "IL-6>STAT-3:0.01 a-1>b:1")]
    [InlineData("graph { subgraph g { node [kind=x] a } subgraph g { b } c -- subgraph g {} }", "c-a c-b | kind=x,x,")]
    [InlineData("graph { a; node [kind=x]; a -- b; c [kind=y]; c [kind=\"<5\"] }", "a-b | kind=,x,<5")]
    [InlineData("strict graph { a -- b [weight=2]; c -- a [weight=2]; edge [weight=9]; b -- a; a -- c [weight=3] }", "a-b:2 c-a:3")]
    [InlineData("strict digraph { a -> b; b -> a; a -> b }", "a>b b>a")]
    public void DOT_is_read_as_Graphviz_reads_it(string text, string details) => Assert.Equal(details, Read(text).Network.Details());

    [Theory]
    [InlineData("nodedef>name\n# gone, for now\na\nb\nedgedef>node2 VARCHAR(9),cost DECIMAL(4,2),node1,directed\n#\na,1,b,true", "b>a")]
    [InlineData("nodedef>label,name\nnull,1\nO\\'Neil,2\nedgedef>node1,node2,weight FLOAT NOT NULL default 4\n1,2,null", "1-O'Neil:4")]
    [InlineData("nodedef>name,label,age\n1,'the \\'old\\', wise\none',3\n2,b,4\nedgedef>node1,node2\n1,2", "the 'old', wise\none-b | age=3,4")]
    [InlineData("nodedef>name,label\n1,'t Hooft\n2,'Lee'\nedgedef>node1,node2\n1,2", "'t Hooft-Lee")]
    [InlineData("nodedef>name,body mass DOUBLE\n#tag,3\nb,4\nedgedef>node1,node2\n#tag,b", "#tag-b | body mass=3,4")]
    public void GDF_has_comments_escapes_and_columns_in_any_order(string text, string details) => Assert.Equal(details, Read(text).Network.Details());

    [Theory]
    [InlineData("dl n=2\nlabels:\ngreat tit,blue tit\ndata:\n0 1 1 0", "great tit-blue tit")]
    [InlineData("dl n=2\nlabels:\ngreat tit\nblue tit\ndata:\n0 1 1 0", "great tit-blue tit")]
    [InlineData("dl n=2\nrow labels:\nbee fly\ncol labels:\nrose iris\ndata:\n1 0 1 1", "bee-rose fly-rose fly-iris | row row column column")]
    [InlineData("dl n=2\nrow labels:\nbee fly\ncol labels:\nb f\ndata:\n0 1 1 0", "bee-fly")]
    [InlineData("dl n=2 nm=2 labels embedded\ndata:\nb a\na 2 0\nb 0 2\na b\nb 3 0\na 0 3", "a-b:2@1 a-b:3@2")]
    [InlineData("dl n=3 format=edgelist1\ndata:\n1 2 4\n2 3 NA", "1-2:4 2-3:1")]
    public void DL_goes_by_its_labels(string text, string details) => Assert.Equal(details, Read(text).Network.Details());

    [Theory]
    [InlineData(
        """{"network": {"items": [{"id": 1, "label": "fen"}, {"id": 2, "label": "mire"}], "links": [{"source_id": 2, "target_id": 1, "strength": 7}]}}""",
        "mire-fen:7")]
    [InlineData(
        "<graphml><graph edgedefault='directed'><node id='a' labels=':Cat'/><node id='b' labels=':Dog'/>"
            + "<edge source='a' target='b' label='FEARS'><data key='label'>FEARS</data></edge><edge source='b' target='a' label='CHASES'/></graph></graphml>",
        "a>b@FEARS b>a@CHASES | labels=:Cat,:Dog")]
    public void VOSviewer_and_Neo4j_have_words_of_their_own(string text, string details) =>
        Assert.Equal((details, false), (Read(text).Network.Details(), Read(text).Codes().Contains("columns-ignored")));

    [Fact]
    public void SciPy_adds_up_repeated_entries() =>
        Assert.Equal("0-1:3.5", Read(Npz("coo", [2, 2], ("row", [0, 0]), ("col", [1, 1]))).Network.Details());

    [Theory]
    [InlineData("{\"edges\": [[\"caf\u00E9\", \"x\"], [\"cafe\u0301\", \"x\"]]}", 0)]
    [InlineData("2e+05 7\n200000 7\n", 0)]
    [InlineData("Carex,Poa\nCarex.,Poa\n", 0)]
    [InlineData("Carex,Poa\nＣａｒｅｘ,Poa\n", 0)]
    [InlineData("2e+05 7\n", 210_000)]
    public void One_name_in_two_spellings_is_pointed_out(string text, int further) =>
        Assert.Contains("similar-names", Read(text + string.Concat(Enumerable.Range(1, further).Select(node => $"{node} {node + 1}\n"))).Codes());

    [Theory]
    [InlineData("gbk", "蜜蜂 蝴蝶 蔷薇 蒲公英 苜蓿 熊蜂 荞麦")]
    [InlineData("big5", "臺北 高雄 臺中 新竹 花蓮 宜蘭 屏東")]
    [InlineData("shift_jis", "ミツバチ サクラ タンポポ チョウ ハナアブ")]
    [InlineData("euc-kr", "서울 부산 대구 인천 광주 대전 울산")]
    [InlineData("windows-1251", "Москва Казань Пермь Самара Омск Томск")]
    [InlineData("windows-1253", "Αθήνα Πάτρα Βόλος Λάρισα Χανιά")]
    [InlineData("windows-1252", "João Conceição Inês André Araújo Sá Peña")]
    [InlineData("windows-1252", "Åsa Öö Ää Éé Üü")]
    public void The_encoding_is_found_from_the_letters(string encoding, string words)
    {
        var names = words.Split(' ');
        var text = "from,to\n" + string.Concat(names.Zip(names.Skip(1), (one, other) => $"{one},{other}\n"));

        var result = Read(CodePagesEncodingProvider.Instance.GetEncoding(encoding).GetBytes(text));

        Assert.Equal((words, "encoding-assumed"), (string.Join(' ', result.Network.NodeNames), result.Codes()));
    }

    [Theory]
    [InlineData("% a note\n4 4\n2 3 4\n1 3\n1 2\n1\n", "METIS")]
    [InlineData("5 3 11\n9 2 7\n9 1 7 3 8\n9 2 8 4 6\n9 3 6\n9\n", "METIS")]
    [InlineData("#LAYERS\nnest,UNDIRECTED\n\n#EDGES\na,b,nest\n", "multinet")]
    [InlineData("{'edges': [('a', 'b')]}", "Python")]
    [InlineData("[(1, 2), (2, 3)]", "Python")]
    [InlineData("<stata_dta><header><release>118</release>", "Stata")]
    [InlineData("s\u0002\u0001\0\u0002\0", "Stata")]
    [InlineData("II*\0\b\0\0\0 pale pixels", "picture")]
    [InlineData("BM6\0\0\0\0\0 pale pixels\n", "binary")]
    public void A_format_that_is_not_read_is_named(string start, string name) =>
        AssertRefuses(start + new string('\n', 2000), "unsupported-format", name);

    [Fact]
    public void A_METIS_file_is_known_by_its_start()
    {
        const int Count = 9000;
        var lists = Enumerable.Range(0, Count).Select(node => $"{((node + Count - 1) % Count) + 1} {((node + 1) % Count) + 1}\n");
        var edges = Enumerable.Range(1, Count).Select(node => $"{node} {(node % Count) + 1}\n");

        AssertRefuses($"{Count} {Count}\n{string.Concat(lists)}", "unsupported-format", "METIS");
        Assert.InRange(Read($"{Count} {Count}\n{string.Concat(edges)}").Network.EdgeCount, Count, Count + 1);
    }

    /// <summary>Each row has a file, the code of its refusal or warning, and the network that the last option in that message gives.</summary>
    [Theory]
    [InlineData("(0, 1)\t0.0\n(1, 2)\t2.0", "zero-weights-dropped", "0-1 1-2")]
    [InlineData("graph [ edge [ source 1 target 2 value 0 ] ]", "zero-weights-dropped", "1-2")]
    [InlineData("nodedef>name,age\n#a,1\nb,2\nc,3\nedgedef>node1,node2\nb,c", "comments-assumed", "b-c | age=2,3")]
    [InlineData("dl n=2\nrow labels:\na b\ncol labels:\nx y\ndata:\n0 1 1 0", "two-mode", "a-b")]
    [InlineData("*Vertices 2\n1 a\n2 a\n*Edges\n1 2", "duplicate-names", "1-2 | label=a,a")]
    [InlineData("*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3", "mixed-directions", "1-2 2-3")]
    [InlineData("graph { a -- b } graph { c -- d }", "graph-chosen", "c-d")]
    [InlineData("*Vertices 2\n*Edges\n1 2\n1 3", "invalid-file", "1-2")]
    [InlineData("nodedef>name\nedgedef>node1,node2\na,b\nc", "invalid-file", "a-b")]
    [InlineData("dl n=2 format=edgelist1\ndata:\n1 2\n1 3", "invalid-file", "1-2")]
    [InlineData("""{"edges": [["a", "b", 1e999]]}""", "invalid-file", "a-b")]
    [InlineData("""{"edges": [["a", "b"], ["b", "c"]], "layers": ["x", ""]}""", "invalid-file", "a-b b-c")]
    [InlineData("""{"edges": [["a", "b"]], "types": ["x", ""]}""", "invalid-file", "a-b")]
    [InlineData("%%MatrixMarket matrix coordinate pattern general\n1 2\n2 3\n", "invalid-file", "1-2 2-3")]
    public void An_offered_option_gives_the_network(string text, string code, string details)
    {
        var refusal = Record.Exception(() => Read(text));
        var message = refusal is null ? Read(text).Warnings.Single(warning => warning.Code == code).Message : refusal.Message;
        Assert.Equal(code, (refusal as Sbm.Engine.InvalidInputException)?.Code ?? code);

        Assert.Equal(details, Read(text, Offered(message)).Network.Details());
    }

    [Fact]
    public void The_offered_code_page_gives_the_names()
    {
        var file = CodePagesEncodingProvider.Instance.GetEncoding(1254).GetBytes("İstanbul Muğla\nŞırnak Ağrı\nEskişehir Muğla\n");
        var message = Read(file).Warnings.Single(warning => warning.Code == "encoding-assumed").Message;
        Assert.Equal("İstanbul-Muğla Şırnak-Ağrı Eskişehir-Muğla", Read(file, Offered(message)).Sketch());
    }

    private static ReadOptions Offered(string message)
    {
        var offer = Regex.Matches(message, @"(\w+)=([\w-]+)")[^1].Groups;
        var property = typeof(ReadOptions).GetProperties().Single(option => option.Name.Equals(offer[1].Value, StringComparison.OrdinalIgnoreCase));
        var options = new ReadOptions();
        property.SetValue(options, System.ComponentModel.TypeDescriptor.GetConverter(property.PropertyType).ConvertFromInvariantString(offer[2].Value));
        return options;
    }
}
