using Sbm.Engine.Formats;
using Sbm.Engine.Formats.Writing;
using Sbm.Engine.Networks;
using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

public sealed class TimeTests
{
    [Theory]
    [InlineData("2010|2011.5|-3", "2010|2011.5|-3")]
    [InlineData("2024-01-31|2024/2/1|2024-03|2025", "2024-01-31|2024-02-01|2024-03-01|2025-01-01")]
    [InlineData("2024-01-31 09:30|2024-01-31T09:30:00.25+02:00|2024-02-01", "2024-01-31T09:30:00|2024-01-31T07:30:00.25|2024-02-01T00:00:00")]
    [InlineData("3 March 2020|March 3rd, 2020|03-Mar-20|Mar 2020|2020 Q3", "2020-03-03|2020-03-03|2020-03-03|2020-03-01|2020-07-01")]
    [InlineData("Mon, 14 May 2001 16:39:00 -0700 (PDT)|2001-05-14 10:00 UTC", "2001-05-14T23:39:00|2001-05-14T10:00:00")]
    [InlineData("01/02/2024|31/01/2024|5.3.24", "2024-02-01|2024-01-31|2024-03-05")]
    [InlineData("01/02/2024 3:15 PM|01/31/2024 0:00|05/05/2024", "2024-01-02T15:15:00|2024-01-31T00:00:00|2024-05-05T00:00:00")]
    [InlineData("20240131|20240201", "2024-01-31|2024-02-01")]
    [InlineData("8:30|17:05:10", "1970-01-01T08:30:00|1970-01-01T17:05:10")]
    public void Dates_are_read_as_people_write_them(string cells, string times)
    {
        var result = Read(Table(cells));

        Assert.Equal((times, "date", ""), (TimesOf(result.Network), result.TimeColumn, result.Codes()));
    }

    [Theory]
    [InlineData("01/02/2024|03/04/2024")]
    [InlineData("01/02/2024|31/01/2024|01/31/2024")]
    [InlineData("01/02/2024|01/31/2024|2024-03-04")]
    public void Day_and_month_that_could_be_swapped_are_never_guessed(string cells)
    {
        var unasked = Read(Table(cells));

        Assert.Equal((null, "times-dropped"), (unasked.Network.Times, unasked.Codes()));
        AssertRefuses(Table(cells), "ambiguous-file", "dayFirst=true", new() { Time = "date" });
        Assert.StartsWith("2024-02-01", TimesOf(Read(Table(cells), new() { DayFirst = true }).Network));
        Assert.StartsWith("2024-01-02", TimesOf(Read(Table(cells), new() { DayFirst = false }).Network));
    }

    [Fact]
    public void A_gap_costs_one_time_and_what_is_no_time_is_refused_only_if_it_was_asked_for()
    {
        var (gaps, words) = (Read(Table("2010|NA|soon|2012")), Read(Table("dawn|May 3|dusk")));

        Assert.Equal(("2010|||2012", "times-missing"), (TimesOf(gaps.Network), gaps.Codes()));
        Assert.Equal((null, "times-dropped"), (words.Network.Times, words.Codes()));
        AssertRefuses(Table("2010|soon"), "invalid-file", "Line 3: 'soon' cannot be read as a time", new() { Time = "date" });
        AssertRefuses("""{"edges": [["a", "b"]], "times": ["2024-13-01"]}""", "invalid-file", "cannot be read as a time");
        AssertRefuses("""{"edges": [["a", "b"]], "times": [1, 2]}""", "invalid-file", "times has 2 values for 1 edges");
        AssertRefuses("graph { a -- b }", "invalid-option", "no edge has a value of that name", new() { Time = "when" });
    }

    [Theory]
    [InlineData("source,target,month,year\na,b,3,2010\nb,c,4,2011", "", "2010|2011")]
    [InlineData("from,to,sent on\na,b,2024-01-31\nb,c,2024-02-01", "", "2024-01-31|2024-02-01")]
    [InlineData("1 2 1 1600000000\n2 3 1 1600000020", "", "1600000000|1600000020")]
    [InlineData("20 a b\n40 b c", "1", "20|40")]
    [InlineData("a b 7\nb c 8", "3", "7|8")]
    [InlineData("a b {'time': 7}\nb c {'time': 8}", "", "7|8")]
    [InlineData("graph { a -- b [day=3, year=2010]; b -- c [year=2011, day=4] }", "", "2010|2011")]
    [InlineData("source,target,year\na,b,2010\nb,c,2011", "none", "")]
    public void The_column_of_times_is_found_or_named(string text, string time, string times)
    {
        var network = Read(text, new() { Time = time == "" ? null : time }).Network;

        Assert.Equal((times, 3, false), (TimesOf(network), network.NodeCount, network.HasWeights));
    }

    [Theory]
    [InlineData("2010|NA|-0.5")]
    [InlineData("1969-12-31 23:59:59.000001|NA|2024-01-31")]
    public void Every_export_gives_the_times_back(string cells)
    {
        var network = Read(Table(cells)).Network;
        Action<Stream, Network>[] writers =
            [NetworkWriter.WriteCsv, NetworkWriter.WriteJson, NetworkWriter.WriteGraphMl, (stream, same) => XmlExport.WriteGexf(stream, same, [])];

        Assert.All(writers, write => Assert.Equal(network.Times.Numbers, Read(Written(stream => write(stream, network))).Network.Times.Numbers));
    }

    [Fact]
    public void Rows_are_merged_across_times_only_if_nobody_asked_for_those()
    {
        const string Repeated = "source,target,year\na,b,2010\na,b,2011\na,b,2011";

        Assert.Equal("a-b:3", Read(Repeated, new() { Weights = WeightHandling.Count }).Network.Details());
        Assert.Equal("a-b:1 a-b:2", Read(Repeated, new() { Weights = WeightHandling.Count, Time = "year" }).Network.Details());
        Assert.Equal("2010|2011", TimesOf(Read(Repeated, new() { Simplify = true, Time = "year" }).Network));
    }

    [Fact]
    public void A_reply_on_another_day_is_no_mirror_image()
    {
        static string Letters(string reply) => $"source,target,date\na,b,2024-01-01\nb,a,{reply}";

        Assert.Equal("a-b", Read(Letters("2024-01-01")).Sketch());
        Assert.Equal("a>b b>a", Read(Letters("2024-01-02")).Sketch());
        Assert.Equal("a-b b-a", Read(Letters("2024-01-02"), new() { Directed = false }).Sketch());
    }

    private static string Table(string cells) =>
        "source\ttarget\tdate\n" + string.Concat(cells.Split('|').Select((cell, row) => $"n{row}\tn{row + 1}\t{cell}\n"));

    private static string TimesOf(Network network) =>
        network.Times is null ? "" : string.Join('|', Enumerable.Range(0, network.EdgeCount).Select(network.Times.TextOf));
}
