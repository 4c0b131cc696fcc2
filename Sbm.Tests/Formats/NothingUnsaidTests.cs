using System.Globalization;
using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

/// <summary>One network, with gaps and further fields, is written in each format. Each reader keeps what it holds, or names it.</summary>
public sealed class NothingUnsaidTests
{
    private static readonly string[] Gaps = ["NA", "n/a", "null", "NaN", "#N/A", "-"];

    /// <summary>Each format, with whether it can hold a further field of the edges, and an attribute of the nodes.</summary>
    private static readonly Dictionary<string, (Func<Sample, byte[]> Write, bool HasField, bool HasAttribute)> Formats = new()
    {
        ["csv"] = (sample => Utf8(Table(sample)), true, false),
        ["workbook"] = (sample => Workbook(("edges", Table(sample))), true, false),
        ["networkx"] = (sample => Utf8(sample.Edges(edge =>
            $"{edge.From} {edge.To} {{'site': '{edge.Site}'{edge.Weighed(", 'weight': '{0}'")}}}")), true, false),
        ["graphml"] = (sample => Utf8("<graphml><graph>"
            + sample.Nodes((node, mass) => $"<node id='{node}'><data key='mass'>{mass}</data></node>")
            + sample.Edges(edge => $"<edge source='{edge.From}' target='{edge.To}'><data key='site'>{edge.Site}</data>"
                + $"{edge.Weighed("<data key='weight'>{0}</data>")}</edge>") + "</graph></graphml>"), true, true),
        ["gexf"] = (sample => Utf8("<gexf><graph><attributes class='node'><attribute id='0' title='mass'/></attributes>"
            + "<attributes class='edge'><attribute id='1' title='site'/></attributes>"
            + sample.Nodes((node, mass) => $"<node id='{node}'><attvalues><attvalue for='0' value='{mass}'/></attvalues></node>")
            + sample.Edges(edge => $"<edge source='{edge.From}' target='{edge.To}'{edge.Weighed(" weight='{0}'")}>"
                + $"<attvalues><attvalue for='1' value='{edge.Site}'/></attvalues></edge>") + "</graph></gexf>"), true, true),
        ["gml"] = (sample => Utf8("graph [\n" + sample.Nodes((node, mass) => $"node [ id {node} mass \"{mass}\" ]")
            + sample.Edges(edge => $"edge [ source {edge.From} target {edge.To} site \"{edge.Site}\"{edge.Weighed(" weight \"{0}\"")} ]") + "]"), true, true),
        ["gdf"] = (sample => Utf8("nodedef>name,mass\n" + sample.Nodes((node, mass) => $"{node},{mass}") + "edgedef>node1,node2,weight,site\n"
            + sample.Edges(edge => $"{edge.From},{edge.To},{edge.Weight},{edge.Site}")), true, true),
        ["dot"] = (sample => Utf8("graph {" + sample.Nodes((node, mass) => $"{node} [mass=\"{mass}\"]")
            + sample.Edges(edge => $"{edge.From} -- {edge.To} [site={edge.Site}{edge.Weighed(" weight=\"{0}\"")}]") + "}"), true, true),
        ["node-link"] = (sample => Utf8("{\"nodes\": [" + sample.Nodes((node, mass) => $"{{\"id\": {node}, \"mass\": \"{mass}\"}},") + "], \"links\": ["
            + sample.Edges(edge => $"{{\"source\": {edge.From}, \"target\": {edge.To}, \"site\": \"{edge.Site}\", "
                + $"\"weight\": {(edge.Weight == "" ? "null" : $"\"{edge.Weight}\"")}}},") + "]}"), true, true),
        ["pajek"] = (sample => Utf8($"*Vertices {sample.Masses.Length}\n*Edges\n{Plain(sample)}"), false, false),
        ["infomap"] = (sample => Utf8($"*Links\n{Plain(sample)}"), false, false),
        ["mtx"] = (sample => Utf8("%%MatrixMarket matrix coordinate real symmetric\n"
            + $"{sample.Masses.Length} {sample.Masses.Length} {sample.Links.Length}\n{Plain(sample)}"), false, false),
    };

    public static TheoryData<string> FormatNames => [.. Formats.Keys];

    [Theory]
    [MemberData(nameof(FormatNames))]
    public void A_network_reads_back_the_same_or_with_a_warning_of_what_differs(string format)
    {
        var (write, hasField, hasAttribute) = Formats[format];
        for (var seed = 0; seed < 24; seed++)
        {
            var (hasGaps, hasSlip) = (seed % 2 == 0, seed % 3 == 0);
            var sample = Draw(new Random(seed), hasGaps, hasSlip);

            var result = Read(write(sample));

            var (network, said) = (result.Network, result.Warnings.ToDictionary(warning => warning.Code, warning => warning.Message));
            var expected = sample.Links.Select(edge => $"{edge.From}-{edge.To}" + (hasSlip ? "" : $":{NumberOrNull(edge.Weight) ?? "1"}"));
            Assert.Equal(string.Join(' ', expected), network.Details().Split(" | ")[0]);
            Assert.Equal(hasGaps && !hasSlip, said.ContainsKey("weights-missing"));
            Assert.Equal(hasSlip, said.GetValueOrDefault("weights-unreadable", "").Contains("'lost'"));
            Assert.Equal(hasField, said.GetValueOrDefault("columns-ignored", "").Contains("'site'"));
            Assert.Equal(hasAttribute ? sample.Masses.Select(NumberOrNull) : [], network.Attributes.SelectMany(attribute => attribute.Values));
        }
    }

    [Theory]
    [InlineData("a,b,0\nb,c,2\nc,d,>5", "", "a-b b-c c-d", "weights-unreadable")]
    [InlineData("a,b,0\nb,c,2\nc,d,>5", "weight", "b-c:2 c-d:1", "weights-ignored weights-unreadable zero-weights-dropped")]
    [InlineData("a,b,0\nb,c,2\nc,d,", "", "b-c:2 c-d:1", "weights-ignored weights-missing zero-weights-dropped")]
    [InlineData("a,b,1\nb,c,NA", "", "a-b b-c", "weights-missing")]
    public void A_column_that_gives_no_weights_drops_no_edges(string rows, string weight, string details, string codes)
    {
        var result = Read($"from,to,weight\n{rows}", new() { Weight = weight });
        Assert.Equal((details, codes), (result.Network.Details(), result.Codes()));
    }

    [Theory]
    [InlineData("NA EU AS", "NA,EU,AS")]
    [InlineData("NA red blue", ",red,blue")]
    [InlineData("- + +", "-,+,+")]
    [InlineData("- None 3", ",,3")]
    [InlineData("None mild severe", "None,mild,severe")]
    public void A_sign_of_a_missing_value_is_a_value_among_its_like(string values, string kept)
    {
        var nodes = string.Concat(values.Split(' ').Select((value, node) => $"{node},{value}\n"));
        Assert.Equal($"kind={kept}", Read($"nodedef>name,kind\n{nodes}").Network.Details());
    }

    [Theory]
    [InlineData("<graphml><graph><edge source='a' target='b'><data key='trips'>4</data></edge></graph></graphml>")]
    [InlineData("""{"links": [{"source": "a", "target": "b", "trips": 4}]}""")]
    [InlineData("a b {'trips': 4}")]
    [InlineData("graph { a -- b [trips=4] }")]
    public void The_number_that_the_warning_names_can_be_made_the_weight(string text)
    {
        Assert.Contains("if 'trips' holds them", Read(text).Warnings.Single(warning => warning.Code == "columns-ignored").Message);

        var chosen = Read(text, new() { Weight = "trips" });
        Assert.Equal(("a-b:4", "weights-ignored"), (chosen.Network.Details(), chosen.Codes()));
    }

    private static string NumberOrNull(string text) => text is [>= '0' and <= '9', ..] ? text : null;

    private static string Table(Sample sample) => "source,target,weight,site\n" + sample.Edges(edge => $"{edge.From},{edge.To},{edge.Weight},{edge.Site}");

    private static string Plain(Sample sample) => sample.Edges(edge => $"{edge.From} {edge.To} {edge.Weight}");

    /// <summary>A tree, so that no edge is another's reverse.</summary>
    private static Sample Draw(Random random, bool hasGaps, bool hasSlip)
    {
        var count = random.Next(14, 30);
        var (gap, slip) = (random.Next(6), random.Next(6, 12));
        string Value(bool isGap) => isGap ? random.GetItems([.. Gaps, "", ""], 1)[0] : $"{random.Next(2, 90)}.5";
        return new(
            [.. Enumerable.Range(0, count).Select(node => Value(hasGaps && node % 4 == 1))],
            [.. Enumerable.Range(0, count - 1).Select(edge =>
                new Link(edge + 2, random.Next(1, edge + 2), hasSlip && edge == slip ? "lost" : Value(hasGaps && edge == gap),
                    edge % 3 == 0 ? "reef" : "bay"))]);
    }

    private sealed record Link(int From, int To, string Weight, string Site)
    {
        /// <summary>A blank weight is a field that is left out.</summary>
        public string Weighed(string form) => Weight == "" ? "" : string.Format(CultureInfo.InvariantCulture, form, Weight);
    }

    private sealed record Sample(string[] Masses, Link[] Links)
    {
        public string Nodes(Func<int, string, string> line) => string.Concat(Masses.Select((mass, node) => line(node + 1, mass) + "\n"));

        public string Edges(Func<Link, string> line) => string.Concat(Links.Select(edge => line(edge) + "\n"));
    }
}
