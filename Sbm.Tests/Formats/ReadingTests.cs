using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

/// <summary>Tables that can be read in several ways.</summary>
public sealed class ReadingTests
{
    /// <summary>Twelve edges among eight nodes, in two layers.</summary>
    private static readonly (int Layer, int From, int To)[] Edges =
    [
        (1, 1, 2), (1, 1, 3), (1, 2, 4), (1, 3, 5), (1, 3, 6), (1, 6, 7),
        (2, 4, 5), (2, 4, 8), (2, 5, 6), (2, 5, 7), (2, 7, 8), (2, 2, 3),
    ];

    private static readonly string Plain = Join(edge => $"{edge.From}-{edge.To}", ' ');

    [Theory]
    [InlineData("1 .3 .7 .2\n.3 1 0 0\n.7 0 1 0\n.2 0 0 1", "1-1:1 1-2:0.3 1-3:0.7 1-4:0.2 2-2:1 3-3:1 4-4:1")]
    [InlineData("0,9,4,6\n9,0,0,0\n4,0,0,2\n6,0,2,0", "1-2:9 1-3:4 1-4:6 3-4:2")]
    [InlineData("Inf,0.5,0.25\n0.5,Inf,0\n0.25,0,Inf", "1-2:0.5 1-3:0.25")]
    [InlineData("to,a,b\na,,\"2,500\"\nb,\"1,000,000\",", "a>b:2500 b>a:1000000")]
    [InlineData(";a;b\na;0;2.500\nb;1.000.000,5;0", "a>b:2500 b>a:1000000.5")]
    [InlineData(";a;b\na;0;2 500\nb;1,250;0", "a>b:2500 b>a:1.25")]
    [InlineData(",a,b,c\na,0,0.1,1e-18\nb,0.10000000000000002,0,0.7001\nc,0,0.7,0", "a-b:0.1 a-c:1E-18 b-c:0.7001")]
    [InlineData(",a,b\na,0,100000\nb,100001,0", "a>b:100000 b>a:100001")]
    [InlineData(",,X,,Y\n,,a,b,c\nX,a,,1,\n,b,,,1\nY,c,1,,", "a>b b>c c>a")]
    [InlineData("name,class,a,b,c\n,,X,X,Y\na,X,0,1,0\nb,X,1,0,1\nc,Y,0,1,0", "a-b b-c | class=X,X,Y")]
    [InlineData("o,a,b,c,All\na,0,2,3,5\nb,2,0,1,3\nc,3,1,0,4\nAll,5,3,4,12", "a-b:2 a-c:3 b-c:1")]
    [InlineData("o,Alle,a,b,c\nAlle,12,5,3,4\na,5,0,2,3\nb,3,2,0,1\nc,4,3,1,0", "a-b:2 a-c:3 b-c:1")]
    [InlineData("o,a,b,c,Sent,Share\na,0,2,3,5,0.4\nb,2,0,1,3,0.3\nc,3,1,0,4,0.3\nGot,5,3,4,,", "a-b:2 a-c:3 b-c:1")]
    [InlineData("o,a,b,c,Net\na,0,5,1,-3\nb,1,0,0,6\nc,2,2,0,-3", "a>b:5 a>c:1 b>a:1 c>a:2 c>b:2")]
    [InlineData("zone,7,8,9\n7,0,2,3\n8,2,0,4\n9,3,4,0\nTotal,5,,", "7-8:2 7-9:3 8-9:4")]
    [InlineData("From (1),oak (2),elm (3),Total (4)\noak,0,2,2\nelm,2,0,2", "oak-elm:2")]
    [InlineData("Trait,(1),(2),(3)\n1. Age,,,\n2. Mass,.2,,\n3. Wing,.3,.5,", "Mass-Age:0.2 Wing-Age:0.3 Wing-Mass:0.5")]
    public void Reads_matrices_as_people_keep_them(string text, string details) => Assert.Equal(details, Read(text).Network.Details());

    [Theory]
    [InlineData("soil,site,w,x,y,z\nwet,p,1,0,0,0\nwet,q,0,1,0,0\ndry,r,0,0,1,0\ndry,s,0,0,0,1")]
    [InlineData("site,w,x,y,z,soil\np,1,0,0,0,wet\nq,0,1,0,0,wet\nr,0,0,1,0,dry\ns,0,0,0,1,dry")]
    public void Words_beside_an_incidence_matrix_describe_its_rows(string text)
    {
        var result = Read(text);

        Assert.Equal(("p-w q-x r-y s-z", "wet,wet,dry,dry,,,,"), (result.Sketch(), string.Join(',', result.Network.Attributes.Single().Values)));
    }

    [Theory]
    [InlineData("site,trap,host,parasite\nA,1,p,x\nA,2,q,x\nB,1,p,y", "p-x q-x p-y")]
    [InlineData("source id,target id,source name,target name\n1,2,a,b\n2,,b,c\nNA,1,c,a", "a-b b-c c-a")]
    [InlineData("from,to,sum weight,edge weight\na,b,,2\nb,c,7,3", "a-b:2 b-c:3")]
    [InlineData("id,caller,called,w1,w2,w3,w4\n1,a,b,1,0,0,0\n2,a,c,0,1,0,0\n3,b,c,0,0,1,0\n4,c,a,0,0,0,1", "a-b a-c b-c c-a")]
    [InlineData("from,to,Nb\na,b,2\nb,c,3", "a-b:2 b-c:3")]
    [InlineData("from,to,book\na,b,1\na,c,1\nb,c,1\na,d,1\nb,d,1\nc,d,1\na,b,2\nc,d,2", "a-b a-c b-c a-d b-d c-d a-b c-d")]
    [InlineData("a b 1\na c 0\nb d 2\nc e 0\nd f 1\ne f 2", "a-b:1 a-c:0 b-d:2 c-e:0 d-f:1 e-f:2")]
    [InlineData("from,to,Type\na,b,Dirigé\nb,c,Dirigé", "a>b b>c")]
    [InlineData("personne lien ami\nAnne aime Luc\nLuc voit Marc\nMarc aime Anne\nLuc voit Eve", "Anne-Luc@aime Luc-Marc@voit Marc-Anne@aime Luc-Eve@voit")]
    [InlineData("Ann Lee: Bob, Cy\nBob: Cy\nCy:", "Ann Lee-Bob Ann Lee-Cy Bob-Cy")]
    [InlineData("1:[2;3]\n2:[3]\n3:[4;1;5]", "1-2 1-3 2-3 3-4 3-1 3-5")]
    [InlineData("chr1:5,chr2:7\nchr2:7,chr3:1", "chr1:5-chr2:7 chr2:7-chr3:1")]
    [InlineData("_id,name,age,_start,_end,_type\n0,Ann,3,,,\n1,Bob,4,,,\n2,Cy,5,,,\n,,,0,1,KNOWS\n,,,0,1,OWES", "Ann-Bob@KNOWS Ann-Bob@OWES | age=3,4,5")]
    public void Finds_the_ends_and_weights_among_columns_that_only_look_like_them(string text, string details) =>
        Assert.Equal(details, Read(text).Network.Details());

    [Theory]
    [InlineData("bird,colony\n", "b{0},c{1}", true)]
    [InlineData("id,age,sex\n", "{0},3{1},s{1}", true)]
    [InlineData("source,target\n", "b{0},c{1}", false)]
    [InlineData("bird,mother\n", "b{0},b{1}", false)]
    public void A_table_that_names_each_thing_once_is_doubted(string header, string row, bool warns)
    {
        var rows = Enumerable.Range(0, 12).Select(index => string.Format(null, row, index, index % 3));

        Assert.Equal(warns, Read(header + string.Join('\n', rows)).Codes().Contains("table-of-nodes"));
    }

    [Fact]
    public void Reads_the_layers_of_multiplex_lists()
    {
        var layered = Join(edge => $"{edge.From}-{edge.To}:0.5@{edge.Layer}", ' ');

        Assert.Equal(layered, Read(Join(edge => $"{edge.Layer} {edge.From} {edge.To} 0.5")).Network.Details());
        Assert.Equal(layered + " 1-1:2@1 to 2", Read(Join(edge => $"{edge.From} {edge.Layer} {edge.To} {edge.Layer} 0.5") + "\n1 1 1 2 2").Network.Details());
        Assert.Equal("a-b@x a-c@x to y", Read("node_from,layer_from,node_to,layer_to\na,x,b,x\na,x,c,y").Network.Details());
        Assert.Equal("a-b@is b-c@has", Read("head,relation,tail\na,is,b\nb,has,c").Network.Details());
    }

    [Fact]
    public void A_multiplex_list_is_known_though_its_first_rows_are_all_of_one_layer()
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 3000).Select(row => $"{1 + (row / 1500)} {row % 1500 / 5} {(row % 1500 / 5) + random.Next(1, 5000)} 1");

        var result = Read(string.Join('\n', rows));

        Assert.Equal(("2", "3", "1"), (result.SourceColumn, result.TargetColumn, result.LayerColumn));
    }

    [Theory]
    [InlineData("", "2021-03-{2:00},{0},{1}")]
    [InlineData("", "{2}.5,{0},{1}")]
    [InlineData("", "16000000{2:00} {0} {1}")]
    [InlineData("", "{0} {1} 1 16000000{2:00}")]
    [InlineData("wave,giver,taker,to_all,from_all\n", "3,{0},{1},{3},{3}")]
    [InlineData("call id,p,q,length\n", "1{2:00},{0},{1},9{3}")]
    public void Times_flags_and_ids_are_no_ends(string header, string row)
    {
        var rows = Edges.Select((edge, index) => string.Format(null, row, edge.From, edge.To, index + 1, index % 2));

        Assert.Equal(Plain, Read(header + string.Join('\n', rows)).Sketch());
    }

    [Theory]
    [InlineData("Origem;Destino\na;b", "a-b")]
    [InlineData("Цель,Источник\nb,a", "a-b")]
    [InlineData("tail,head\na,b", "a-b")]
    [InlineData("head,tail\ntail,leg", "head-tail tail-leg")]
    [InlineData("Kuka,Kenelle\na,b\nb,c\nc,d\nd,a\na,c", "a-b b-c c-d d-a a-c")]
    [InlineData("g8,g9\ng1,g2\ng2,g3\ng3,g4\ng4,g1\ng1,g3", "g8-g9 g1-g2 g2-g3 g3-g4 g4-g1 g1-g3")]
    [InlineData("1990;1994;n\na;b;3\nb;c;\nc;a;\na;a;\nb;b;", "a-b b-c c-a a-a b-b")]
    [InlineData("source,target,is_directed\na,b,true", "a>b")]
    [InlineData("directed\na b\nb c", "a>b b>c")]
    [InlineData("# A directed, weighted network of calls\na b", "a>b")]
    [InlineData("# This is not a directed network\na b", "a-b")]
    public void Finds_headers_and_directions_in_other_words(string text, string sketch) => Assert.Equal(sketch, Read(text).Sketch());

    [Theory]
    [InlineData("from,to,knows\na,b,1\na,c,0\nb,a,1\nb,c,1\nc,a,0\nc,b,1", "a-b b-c")]
    [InlineData("from,to,asks\na,b,1\na,c,0\nb,a,0\nb,c,1\nc,a,0\nc,b,1", "a>b b>c c>b")]
    [InlineData("from,to,tons\na,b,5\na,c,2\nb,a,4\nb,c,1\nc,a,2\nc,b,1", "a>b:5 a>c:2 b>a:4 b>c:1 c>a:2 c>b:1")]
    [InlineData("from,to,score\na,b,0\nb,c,0.5", "a-b:0 b-c:0.5")]
    public void In_a_table_of_all_pairs_the_numbers_are_the_network(string text, string details) => Assert.Equal(details, Read(text).Network.Details());

    [Theory]
    [InlineData("who,age,pick 1,pick 2\nann,31,bob,cy\nbob,40,ann,NA\ncy,22,dee,ann\ndee,50,bob,", "ann>bob ann>cy bob>ann cy>dee cy>ann dee>bob")]
    [InlineData("0 1 2 3 4\n1 0 3 2 4\n2 4 1 0 3\n3 2 0 4 1\n4 3 1 0 2\n5 1 0 2 3", "0>1 0>2 0>3 0>4 1>0")]
    [InlineData("id,pick1,pick2\n1,2,3.0\n2,1,\n3,4,1.0\n4,2,1.0", "1>2 1>3 2>1 3>4 3>1 4>2 4>1")]
    [InlineData("a b:0.5 c:2\nb c:1", "a-b:0.5 a-c:2 b-c:1")]
    [InlineData("a chr1:500\nb chr1:700", "a-chr1:500 b-chr1:700")]
    public void Reads_nominations_and_weighted_neighbours(string text, string start) => Assert.StartsWith(start, Read(text).Network.Details());

    [Fact]
    public void A_column_that_counts_the_rows_is_no_end_and_neither_are_later_spans_of_time()
    {
        var indexed = Read(string.Join('\n', Edges.Concat(Edges).Select((edge, index) => $"{index},{edge.From},{edge.To}")));
        var spans = Read(string.Join('\n', Edges.Select((edge, index) => $"{index % 5},{20 + (index % 7)},{edge.From},{edge.To}")));

        Assert.Equal(("2", "3", "1", "2"), (indexed.SourceColumn, indexed.TargetColumn, spans.SourceColumn, spans.TargetColumn));
    }

    [Fact]
    public void A_first_line_of_counts_is_known_by_the_whole_file()
    {
        var edges = string.Concat(Enumerable.Range(1, 2000).Select(node => $"\n{node} {node + 1}"));

        Assert.Equal(2000, Read("2001 2000" + edges).Network.EdgeCount);
        Assert.Equal(2001, Read("2001 1999" + edges).Network.EdgeCount);
    }

    [Theory]
    [InlineData(",a,b,c\na,0,#DIV/0!,2\nb,1,0,1\nc,2,1,0")]
    [InlineData("name,a,b,c,d\na,self,1,2,1\nb,1,0,1,0\nc,2,1,0,0\nd,1,0,0,0")]
    [InlineData("name,a,b,c,d,e\na,0,see below,2,1,0\nb,1,0,1,0,0\nc,2,1,0,0,1\nd,1,0,0,0,1\ne,0,0,1,1,0")]
    [InlineData("a,b,c,name\n0,3,2,a\n3,0,1,b\n2,1,0,c")]
    public void A_faulty_matrix_is_not_read_as_edges(string text) => AssertRefuses(text, "ambiguous-file", "repeats the header");

    [Fact]
    public void A_tie_is_refused_with_both_readings()
    {
        var rows = Enumerable.Range(0, 8).Select(row => $"\n{70 + (row / 2)},G{row / 2},drug {row % 3}");

        AssertRefuses("gene,symbol,drug" + string.Concat(rows), "ambiguous-file", "from column 'symbol' to column 'drug'");
    }

    [Theory]
    [InlineData("20 1 2\n20 2 3\n40 3 4\n40 4 5\n60 5 1", "20-1 20-2 40-3 40-4 60-5")]
    [InlineData("0 1 0\n1 0 1\n0 1 0", "1-0")]
    [InlineData("Person,Friend\nann,bob", "Person-Friend ann-bob")]
    [InlineData("fox,hen\nowl,elk\nelk,owl\nowl,owl", "owl-elk owl-owl")]
    public void A_near_reading_is_offered_with_the_options_that_give_it(string text, string sketch) =>
        Assert.Equal(sketch, Read(text, Read(text).Alternatives[0].Options).Sketch());

    [Fact]
    public void A_plain_file_has_no_near_reading() => Assert.Empty(Read("source,target,weight\na,b,2\nb,c,3").Alternatives);

    [Theory]
    [InlineData("a,b\nlonely,\nb,c\nx,y,z\nc,d", "a-b b-c c-d", "2 rows with no edge, first at line 2, 4")]
    [InlineData("a\tpp\tb\n\tpp\tc\nb\tpp\tc", "a-b b-c", "line 2")]
    [InlineData("*Vertices 2\n*Edges\n1 9\n1 2", "1-2", "line 3")]
    [InlineData("%%MatrixMarket matrix coordinate pattern general\n2 2 2\n0 1\n1 2", "1>2", "line 3")]
    public void Bad_rows_are_refused_with_the_option_that_skips_and_counts_them(string text, string sketch, string words)
    {
        var result = Read(text, new() { SkipBadRows = true });

        Assert.Contains("skipBadRows=true", Refused(text).Message);
        Assert.Equal(sketch, result.Sketch());
        Assert.Contains(words, result.Warnings.Single(warning => warning.Code == "bad-rows-skipped").Message);
    }

    private static string Join(Func<(int Layer, int From, int To), string> write, char separator = '\n') => string.Join(separator, Edges.Select(write));
}
