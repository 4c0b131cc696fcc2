using Sbm.Engine.Formats;
using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

public sealed class EdgeTableTests
{
    [Theory]
    [InlineData("a b\nb c", "a-b b-c", "")]
    [InlineData("a,b\r\nb,c\r\n", "a-b b-c", "")]
    [InlineData("a\tb\rb\tc\r", "a-b b-c", "")]
    [InlineData("a|b\nb|c\n", "a-b b-c", "")]
    [InlineData("a:b\nb:c\n", "a-b b-c", "separator-assumed")]
    [InlineData("1::2\n2::3\n", "1-2 2-3", "separator-assumed")]
    [InlineData("  a   b \n\n \t \nb\tc\nc d\n", "a-b b-c c-d", "")]
    [InlineData("a , b\nb , c\n,\n", "a-b b-c", "")]
    [InlineData("a;b;0,5\nb;c;1,5\n", "a-b b-c", "weights-ignored")]
    [InlineData("1 2 0,5\n2 3 1,5\n", "1-2 2-3", "separator-assumed weights-ignored")]
    [InlineData("1 2\t1\t99\n2 3\t1\t98\n", "1-2 2-3", "columns-assumed columns-ignored")]
    [InlineData("sep=;\na,x;b\nb;c\n", "a,x-b b-c", "")]
    [InlineData("Lee, A.\tKim, B.\nKim, B.\tOz, C.\n", "Lee, A.-Kim, B. Kim, B.-Oz, C.", "")]
    [InlineData("New York,Rome\nRome,Oslo\nOslo,San Jose\n", "New York-Rome Rome-Oslo Oslo-San Jose", "")]
    [InlineData("gi|1 gi|2\ngi|2 gi|3\n", "gi|1-gi|2 gi|2-gi|3", "separator-assumed")]
    [InlineData("\"Lee, A.\" \"Kim, B.\"\n\"Kim, B.\" \"Oz\"\n", "Lee, A.-Kim, B. Kim, B.-Oz", "")]
    [InlineData("\"a,1\", \"b \"\"x\"\"\"\n\"a,1\",\"c\nd\"\n", "a,1-b \"x\" a,1-c\nd", "")]
    [InlineData("a,5\" disk\na,b\na,3\" disk\n", "a-5\" disk a-b a-3\" disk", "stray-quotes")]
    [InlineData("1 2\n2 3\n02 3\n3 4 \n\n# a note\n4 16777216\n4 5\n5 0", "1-2 2-3 02-3 3-4 4-16777216 4-5 5-0", "")]
    [InlineData("1,2\n2,3\n02,3\n3, 4\n\n\"4\",5\n5,0\n", "1-2 2-3 02-3 3-4 4-5 5-0", "")]
    [InlineData("007 7\n7 -7\n7 16777216\n16777216 99999999999999999999", "007-7 7--7 7-16777216 16777216-99999999999999999999", "")]
    public void Finds_the_separator_and_keeps_names_as_text(string text, string sketch, string codes) => AssertReads(text, sketch, codes);

    [Theory]
    [InlineData("Source,Target\na,b\n", "a-b", "")]
    [InlineData("source,target\nsource,a\na,target\n", "source-a a-target", "")]
    [InlineData(" TARGET , SOURCE \nb,a\n", "a-b", "")]
    [InlineData("from, to\n1 2\n2 3\n", "1-2 2-3", "")]
    [InlineData("# FromNodeId\tToNodeId\n1\t2\n", "1-2", "")]
    [InlineData("# target, source, label, weight\n1,2,77,1\n2,3,0,1\n", "2-1 3-2", "columns-ignored")]
    [InlineData("#node1\tnode2\tcombined_score\nA\tB\t0.9\n", "A-B", "weights-ignored")]
    [InlineData("Gene A,Gene B\nTP53,MDM2\n", "TP53-MDM2", "")]
    [InlineData("\"\",\"from\",\"to\"\n\"1\",\"a\",\"b\"\n", "a-b", "")]
    [InlineData(",0,1\n0,5,6\n1,6,7\n2,7,8\n", "5-6 6-7 7-8", "")]
    [InlineData("0,1\nann,bob\nbob,cy\n", "ann-bob bob-cy", "header-assumed")]
    [InlineData("\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n", "a-b b-c", "columns-assumed")]
    [InlineData("0,a,b\n1,a,c\n2,b,c\n", "a-b a-c b-c", "columns-assumed")]
    [InlineData("id,caller,callee\n7,ann,bob\n9,bob,cy\n", "ann-bob bob-cy", "header-assumed")]
    [InlineData("u v\n1 2\n3 4\n", "1-2 3-4", "header-assumed")]
    [InlineData("Person,Friend\nann,bob\nbob,cy\n", "ann-bob bob-cy", "header-assumed")]
    [InlineData("Predator,Meal\nfox,hen\nowl,hen\n", "Predator-Meal fox-hen owl-hen", "header-assumed")]
    [InlineData("node1,node2\nnode2,node3\n", "node1-node2 node2-node3", "")]
    [InlineData("BRCA1 BRCA2\nTP53 MDM2\n", "BRCA1-BRCA2 TP53-MDM2", "header-assumed")]
    [InlineData("ann bob\nann 1\n1 2\n2 3\n", "ann-bob ann-1 1-2 2-3", "")]
    [InlineData("Who talks to whom\n\nsource,target\na,b\n", "a-b", "title-skipped")]
    [InlineData("Survey,,\nExported by,Ann,\n,,\nfrom,to,weight\na,b,1\n", "a-b", "title-skipped")]
    [InlineData("Links from Ann to Bob\nsource target\na b\n", "a-b", "title-skipped")]
    [InlineData("Our network\n\nann,bob\nbob,cy\n", "ann-bob bob-cy", "title-skipped")]
    [InlineData("from,to\na,b\nfrom,to\nb,c\n", "a-b b-c", "header-repeated")]
    [InlineData("from,to,weight\na,b,1\nTotal,,1\n", "a-b", "total-row")]
    [InlineData("from,to,weight\n,,kg\na,b,1\n", "a-b", "rows-skipped")]
    [InlineData("node1 node2\n", "node1-node2", "header-assumed")]
    [InlineData("4 6\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n", "1-2 1-3 1-4 2-3 2-4 3-4", "title-skipped")]
    [InlineData("source_type,source_gene,target_type,target_protein\nx,a,y,b\n", "a-b", "")]
    [InlineData("source_name,source_id,target_id,target_name\nAnn,1,2,Bob\nCy,3,4,Ann\n", "Ann-Bob Cy-Ann", "columns-assumed duplicate-names")]
    [InlineData("stringId_A\tstringId_B\tpreferredName_A\tpreferredName_B\n9606.P1\t9606.P2\tTP53\tMDM2\n", "TP53-MDM2", "columns-assumed")]
    [InlineData("user,film\n1,1\n2,1\n", "1-1 2-1", "header-assumed one-mode-assumed")]
    [InlineData("| from | to |\n|:---|---|\n| a | b |\n", "a-b", "")]
    [InlineData(" source | target\n--------+-------\n a | b\n b | c\n", "a-b b-c", "")]
    [InlineData("0,1\n5,6\n6,7\n", "5-6 6-7", "header-assumed")]
    [InlineData("0,1\n2,3\n3,4\n", "0-1 2-3 3-4", "header-assumed")]
    [InlineData("0,1\n0,2\n1,2\n", "0-1 0-2 1-2", "")]
    public void Tells_titles_and_headers_from_edges(string text, string sketch, string codes) => AssertReads(text, sketch, codes);

    [Theory]
    [InlineData("20 1 2\n20 2 3\n40 3 4\n40 4 5\n60 5 1\n", "1-2 2-3 3-4 4-5 5-1", "columns-assumed columns-ignored")]
    [InlineData("20 1 2\n20 2 3\n40 3 4\n40 4 5\n60 5 1\n60 5 5\n", "20-1 20-2 40-3 40-4 60-5 60-5", "columns-assumed weights-ignored")]
    [InlineData("May,a,b\nMay,b,c\nMay,c,d\nJune,d,e\nJune,e,a\n", "a-b b-c c-d d-e e-a", "columns-assumed columns-ignored")]
    [InlineData("1 2 3\n2 3 4\n3 4 5\n4 5 1\n5 1 2\n", "1-2 2-3 3-4 4-5 5-1", "weights-ignored")]
    [InlineData("person,firm,from,to\nann,Acme,1999,2004\nbob,Acme,2001,\n", "ann-Acme bob-Acme", "columns-assumed columns-ignored")]
    [InlineData("Start,End,From stop,To stop\n2020-01-01 10:00,2020-01-01 10:30,a,b\n", "a-b", "columns-assumed columns-ignored")]
    [InlineData("caller,callee,start,end\nann,bob,3,9\nbob,cy,4,12\n", "ann-bob bob-cy", "columns-assumed columns-ignored")]
    [InlineData("drug,target,source\naspirin,COX1,trial\nstatin,HMGCR,trial\n", "aspirin-COX1 statin-HMGCR", "columns-assumed columns-ignored")]
    [InlineData("note,target,source\nx,b,a\ny,c,b\nz,c,a\n", "a-b b-c a-c", "columns-ignored")]
    [InlineData("kind,note,from,to\nx,y,1,2\nx,z,2,3\n", "1-2 2-3", "columns-ignored")]
    [InlineData(",Unnamed: 0,u,v\n0,0,a,b\n1,1,b,c\n", "a-b b-c", "")]
    [InlineData("Gene ID A,Gene ID B,Gene Alias A,Gene Alias B,Gene Symbol A,Gene Symbol B\n1,2,p,q,TP53,MDM2\n",
        "TP53-MDM2", "columns-assumed columns-ignored")]
    [InlineData("Official Symbol Interactor A,Official Symbol Interactor B,Organism Interactor A,Organism Interactor B\nTP53,MDM2,9606,9606\n", "TP53-MDM2", "columns-assumed columns-ignored")]
    [InlineData("D1,flu,70\nD1,flu,71\nD2,gout,70\n", "D1-flu D1-flu D2-gout", "columns-assumed weights-ignored")]
    [InlineData("Plant,bee,fly,moth,wasp\nrose,2,3,1,0\niris,1,2,0,0\nlily,4,1,0,1\n", "rose-bee rose-fly rose-moth iris-bee iris-fly lily-bee lily-fly lily-wasp", "header-assumed layout-assumed two-mode weights-ignored")]
    public void Tells_the_ends_from_other_columns(string text, string sketch, string codes) => AssertReads(text, sketch, codes);

    [Theory]
    [InlineData("SUID,interaction,shared name\n71,pp,a (pp) b\n72,pp,b (pp) c\n", "ambiguous-file", "Cytoscape")]
    [InlineData("a\tb,c\nb\ta,c\nc\ta\nd\ta\n", "ambiguous-file", "several nodes")]
    [InlineData("from,to\nAnn Lee,Bob; Cy\nBob,Ann Lee; Cy\nCy,Bob\n", "ambiguous-file", "several nodes")]
    [InlineData("a\tpp\tb\tassay\nb\tpp\tc\tscreen\nc\tpd\ta\tassay\n", "ambiguous-file", "source=1 and target=3")]
    public void Refuses_tables_whose_rows_are_not_all_pairs_of_ends(string text, string code, string words) => AssertRefuses(text, code, words);

    [Theory]
    [InlineData("# Directed graph: x.txt\n# Nodes: 3 Edges: 2\n1\t2\n2\t3\n", "1>2 2>3", "")]
    [InlineData("# Undirected graph\n# Nodes: 3 Edges: 9\n1\t2\n2\t3\n", "1-2 2-3", "count-mismatch")]
    [InlineData("# Directed by Ann Lee\na b\n", "a-b", "")]
    [InlineData("# Directed graph\n1 2\n2 1\n", "1>2 2>1", "all-edges-mutual")]
    [InlineData("% asym posweighted\n% 2 3 3\n1 2  .5\n2 3  1e-8\n", "1>2 2>3", "weights-ignored")]
    [InlineData("% bip unweighted\n% 2 2 1\n1 1\n2 1\n", "source:1-target:1 source:2-target:1", "two-mode")]
    [InlineData("a b # the first\n// a note\nb c\n", "a-b b-c", "")]
    [InlineData("1 2\n#2 3\n2 4\n", "1-2 2-4", "comments-assumed")]
    [InlineData("#cats,#dogs\n#dogs,ann\nann,#cats\n", "#cats-#dogs #dogs-ann ann-#cats", "comments-assumed")]
    [InlineData("source,target\n#cats,ann\nbob,ann\n", "#cats-ann bob-ann", "comments-assumed")]
    [InlineData("Source,Target,Type\na,b,DIRECTED\nb,a,Directed\nb,c,\n", "a>b b>a b>c", "")]
    [InlineData("Source,Target,Type\na,b,Directed\nb,c,Undirected\n", "a>b b>c c>b", "mixed-directions")]
    [InlineData("a b\nb a\na a\nb c\nc b\n", "a-b a-a b-c", "mirrored-edges-merged")]
    [InlineData("a b\nb a\nb c\n", "a-b b-a b-c", "")]
    [InlineData("a b\nb a\na b\n", "a-b b-a a-b", "")]
    public void Reads_direction_and_comments(string text, string sketch, string codes) => AssertReads(text, sketch, codes);

    [Theory]
    [InlineData("a b 1\nb c 1.0\n", "a-b b-c", "")]
    [InlineData("1 2 1\n2 3 0.0\n3 4 NA\n4 5\n5 6 1.0\n6 7 1\n7 8 1\n", "1-2 3-4 4-5 5-6 6-7 7-8", "ragged-rows weights-missing zero-weights-dropped")]
    [InlineData("1;2;1\n2;3;0,0\n3;4;2.5\n4;5;\"1\"\n5;06;1\n", "1-2 3-4 4-5 5-06", "weights-ignored zero-weights-dropped")]
    [InlineData("a b 0\nb c 1\n", "b-c a", "zero-weights-dropped")]
    [InlineData("from,to,weight\na,b,NA\nb,c,−2\n", "a-b b-c", "negative-weights weights-ignored weights-missing")]
    [InlineData("from,to,room\na,b,0\n", "a-b", "columns-ignored")]
    [InlineData("from,to,year\na,b,0\n", "a-b", "")]
    [InlineData("a b {}\nb c {'kind': 'x y', 'weight': 0}\nc a {'weight': np.float64(2.5)}\n",
        "a-b c-a", "columns-ignored weights-ignored weights-missing zero-weights-dropped")]
    [InlineData("a,b,{'kind': 1, 'weight': 2}\nb,c,{}\n", "a-b b-c", "columns-ignored weights-ignored weights-missing")]
    [InlineData("a b\nb c 2\nc a\n", "a-b b-c c-a", "ragged-rows weights-ignored weights-missing")]
    [InlineData("Ann,bob\nann,bob\n", "Ann-bob ann-bob", "similar-names")]
    [InlineData("Nguy\u1EC5n a\nNguye\u0302\u0303n a\n", "Nguy\u1EC5n-a Nguye\u0302\u0303n-a", "similar-names")]
    [InlineData("1,2.0\n2,1.0\n", "1-2.0 2-1.0", "similar-names")]
    [InlineData("Zo\u00EB a\nZoe\u0308 a\n", "Zo\u00EB-a Zoe\u0308-a", "similar-names")]
    [InlineData("a NA\na b\n", "a-NA a-b", "missing-as-name")]
    public void Warns_of_doubtful_weights_and_names(string text, string sketch, string codes) => AssertReads(text, sketch, codes);

    [Theory]
    [InlineData("", "empty-file", "empty")]
    [InlineData("# a comment\n\n", "empty-file", "empty")]
    [InlineData("source,target\n", "empty-file", "empty")]
    [InlineData("a\n", "invalid-file", "Line 1: An edge needs two names")]
    [InlineData("a\nb c\nc d\n", "invalid-file", "Line 1: An edge needs two names")]
    [InlineData("a b\n\nc\nb d\n", "invalid-file", "Line 3: An edge needs two names")]
    [InlineData("from,to\r\n\"a\r\nb\",c\r\n\r\nd,\r\n", "invalid-file", "Line 5: An edge needs two names")]
    [InlineData("from,to\na,b\n\"c,d\ne,f\n", "invalid-file", "Line 3: The quote")]
    [InlineData("from,to\na,b\nLee, A.,b\nb,c\n", "ambiguous-file", "Line 3: This row has 3 cells")]
    [InlineData("Rome Oslo\nNew York Rome\nRome Bern\n", "ambiguous-file", "Line 2")]
    [InlineData("1 2 3 4\n2 3 4\n3 4\n", "ambiguous-file", "layout=lists")]
    [InlineData("(1, 2)\n(2, 3)\n", "ambiguous-file", "bracket")]
    [InlineData("Id,Label\n1,Ann\n2,Bob\n", "ambiguous-file", "table of nodes")]
    [InlineData("from,to,type\na,b,directed\nb,c,directed\nc,d,both\n", "invalid-file", "Line 4: The edge type")]
    [InlineData("a 1\nb {'weight': 2}\nb 0\n", "unsupported-format", "multiline")]
    [InlineData("# a\nb 1\nc 2\n# b\nc 1\n", "unsupported-format", "LGL")]
    [InlineData("gene1\tgene2\tcombined_score\n", "empty-file", "empty")]
    [InlineData("Target,Weight\na,1\nb,2\n", "ambiguous-file", "two columns of nodes")]
    [InlineData("""[{"numberVerification": []}, {"nodes": [{"@id": 0}]}]""", "unsupported-format", "CX")]
    [InlineData("*Node data\nID\na\n", "unsupported-format", "VNA")]
    [InlineData("c a note\np edge 2 1\ne 1 2\n", "unsupported-format", "DIMACS")]
    [InlineData("<!DOCTYPE html>\n<p>Not found</p>", "unsupported-format", "HTML")]
    public void Refuses_what_it_would_misread(string text, string code, string words) => AssertRefuses(text, code, words);

    [Fact]
    public void Options_settle_each_guess()
    {
        AssertReads("x,y,z\na,b,c\n", "c>a", "columns-ignored", new() { Source = "Z", Target = "1", Directed = true });
        AssertReads("source,target\na,b\n", "source-target a-b", "", new() { Header = false });
        AssertReads("fox,hen\nowl,hen\n", "owl-hen", "", new() { Header = true });
        AssertReads("a,1;b\n", "a-1;b", "", new() { Separator = "comma" });
        AssertReads("a b 0\n", "a-b", "", new() { Weight = "none" });
        AssertReads("a b\nb a\n", "a-b b-a", "", new() { MergeMirrored = false });
        AssertReads("1 2\n#2 3\n", "1-2 #2-3", "", new() { Comments = false });
        AssertReads("from,to\n#a,b\nb,c\n", "b-c", "", new() { Comments = true });
        AssertReads("1 1\n", "source:1-target:1", "two-mode", new() { Bipartite = true });
        AssertReads("% asym\n1 2\n", "1-2", "direction-overridden", new() { Directed = false });
        AssertReads("a a\na b\nb a\nb c\nx y\nz z\n", "a-b b-c", "largest-component-kept simplified", new() { Simplify = true, LargestComponent = true });
        AssertRefuses("x,y\n1,2\n", "invalid-option", "the file has 'x', 'y'", new() { Source = "w" });
        AssertRefuses("a b\n", "invalid-option", "graphml", new() { Format = "tlp" });
    }

    [Fact]
    public void Whole_weights_become_parallel_edges_on_request()
    {
        ReadOptions options = new() { Weights = WeightHandling.Multiplicity };
        AssertReads("from,to,n\na,b,2\nb,c,1.0\n", "a-b a-b b-c", "", options);
        AssertReads("a b\n", "a-b", "weights-missing", options);
        AssertRefuses("a b 1\nb c 0.5\n", "invalid-file", "Line 2: weights=multiplicity needs whole numbers", options);
        AssertRefuses("a;b;1,000\n", "ambiguous-file", "thousands", options);
    }

    [Fact]
    public void Reports_the_columns_and_an_assumed_direction()
    {
        var result = Read("kind,From,To,Weight\nx,a,b,1\n");
        Assert.Equal(["kind", "From", "To", "Weight"], result.Columns);
        Assert.Equal(("csv", "From", "To", "Weight"), (result.Format, result.SourceColumn, result.TargetColumn, result.WeightColumn));
        Assert.Equal(["columns-ignored", "direction-assumed"], result.Warnings.Select(warning => warning.Code));
    }

    [Theory]
    [InlineData(" ", "\r\n")]
    [InlineData(",", "\r\n")]
    [InlineData("\t", "\r")]
    public void Reads_every_row_and_counts_lines_far_past_the_sample(string separator, string lineEnd)
    {
        var text = string.Concat(Enumerable.Range(0, 30_000).Select(node => $"{node}{separator}{node + 1}{lineEnd}"));
        var network = Read(text).Network;
        Assert.Equal(Enumerable.Range(0, 30_000), network.Sources.ToArray());
        Assert.Equal(Enumerable.Range(0, 30_001).Select(node => $"{node}"), network.NodeNames);
        AssertRefuses(text + "alone", "invalid-file", "Line 30001:");
    }
}
