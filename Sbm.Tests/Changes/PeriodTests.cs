using System.Xml.Linq;
using Sbm.Engine;
using Sbm.Engine.Changes;
using Sbm.Engine.Figures;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;
using static Sbm.Tests.Changes.Panel;

namespace Sbm.Tests.Changes;

public sealed class PeriodTests
{
    private static readonly FitOptions WithTimes = new() { UseTimes = true, Seed = 1 };
    private static readonly Panel Merger = Changing(Four, 2004, Merged);

    [Theory]
    [InlineData(0)]
    [InlineData(0.6)]
    public void A_merger_is_found_in_its_year_and_told_in_words(double lasting)
    {
        var network = (Merger with { Lasting = lasting, Inside = 0.25 }).Draw();

        var found = PeriodsOf(network);

        Assert.Equal("2000-2003:4 2004-2007:3", Sketch(found));
        Assert.Equal(network.EdgeCount, found.Periods.Sum(period => period.EdgeCount));
        Assert.Equal(30, found.Changes[0].Movers.Count);
        Assert.Matches(@"^From 2004, communities \d and \d merged into \d\. This cut saves [\d,.]+ bits", found.Changes[0].Sentence);
    }

    [Fact]
    public void Those_who_moved_are_named_and_all_others_keep_their_numbers()
    {
        var found = PeriodsOf(Changing(Four, 2003, Moved).Draw());

        var (before, after) = (found.Periods[0].Membership, found.Periods[1].Membership);
        Assert.Equal(Enumerable.Range(0, 6).Select(node => new Mover($"{node}", before[29], after[119])), found.Changes.Single().Movers);
        Assert.Equal(before.Skip(6), after.Skip(6));
        Assert.StartsWith("From 2003, 6 nodes moved to another community.", found.Changes[0].Sentence);
    }

    [Fact]
    public void A_community_that_comes_back_has_its_old_number()
    {
        var found = PeriodsOf(new Panel { GroupsIn = year => year is 2003 or 2004 or 2005 ? Merged : Four, Years = 9 }.Draw());

        Assert.Equal("2000-2002:4 2003-2005:3 2006-2008:4", Sketch(found));
        Assert.Equal(found.Periods[0].Membership, found.Periods[2].Membership);
        Assert.Contains("split into", found.Changes[1].Sentence);
    }

    [Fact]
    public void Busier_times_lasting_ties_and_dense_groups_make_neither_groups_nor_periods()
    {
        (Panel Panel, int Groups)[] steady =
        [
            (new() { Activity = year => year < 2004 ? 0.5 : 2 }, 4),
            (new() { Lasting = 0.8, Inside = 0.3 }, 4),
            (new() { Inside = 0.7, Outside = 0.03 }, 4),
            (new() { Lasting = 0.7, Inside = 0.05, Outside = 0.05 }, 1),
        ];

        Assert.All(steady, known =>
        {
            var network = known.Panel.Draw();
            var fit = BlockModel.Fit(network, WithTimes);
            Assert.Equal((known.Groups, $"2000-2007:{known.Groups}"), (fit.Hierarchy.GroupCounts[0], Sketch(PeriodsOf(network, fit))));
        });
    }

    [Fact]
    public void Times_work_together_with_weights_layers_and_types()
    {
        var random = new Random(1);
        var panel = Merger with { Inside = 0.25 };
        var rows = panel.Rows();
        var weighted = NetworkOf(rows).WithWeights(rows.Select(row => random.NextDouble() + ((row.Source + row.Target) % 2)));
        var layered = NetworkOf(rows).WithLayers(rows.Select(row => $"{(row.Source + row.Target) % 2}"));
        var twoMode = NetworkOf(rows.FindAll(row => (row.Source + row.Target) % 2 == 1)).WithTypes(Four.Select((_, node) => $"{node % 2}"));

        var fit = BlockModel.Fit(weighted, WithTimes with { UseWeights = true });

        Assert.Equal([2004], fit.Model.TimeCuts);
        Assert.Equal(1, Assert.Single(fit.Model.WeightCuts), tolerance: 0.02);
        Assert.Equal("2000-2003:4 2004-2007:3", Sketch(PeriodsOf(layered, WithTimes with { UseLayers = true })));
        Assert.Equal("2000-2003:4 2004-2007:3", Sketch(PeriodsOf(twoMode, WithTimes with { UseTypes = true })));
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void What_a_cut_saves_is_the_difference_of_two_scores(bool useWeights, bool separateDegrees)
    {
        var rows = Merger.Rows();
        var network = NetworkOf(rows).WithWeights(rows.Select((_, row) => row % 3.0));
        var fit = BlockModel.Fit(network, WithTimes with
        {
            TimeCuts = [2002, 2004],
            UseWeights = useWeights,
            WeightCuts = useWeights ? [2] : null,
            SeparateDegrees = separateDegrees,
            Effort = Effort.Fast,
        });
        double BitsWith(params double[] cuts) => BlockModel.Score(network, fit.Hierarchy, fit.Model with { TimeCuts = cuts }).Bits;

        var changes = PeriodsOf(network, fit).Changes;

        Assert.Equal(BitsWith(2004) - fit.DescriptionLength.Bits, changes[0].BitsSaved, tolerance: 1e-6);
        Assert.Equal(BitsWith(2002) - fit.DescriptionLength.Bits, changes[1].BitsSaved, tolerance: 1e-6);
        Assert.EndsWith("more briefly without this cut.", changes[0].Sentence);
    }

    [Fact]
    public void Times_of_new_ties_take_the_same_bits_as_such_weights()
    {
        var rows = Merger.Rows().DistinctBy(row => (row.Source, row.Target)).ToList();
        var (network, groups) = (NetworkOf(rows).WithWeights(rows.Select(row => (double)row.Year)), Hierarchy.FromLevels([Four]));

        Assert.Equal(
            BlockModel.Score(network, groups, new ModelOptions { UseWeights = true }).Bits,
            BlockModel.Score(network, groups, new ModelOptions { UseTimes = true }).Bits,
            tolerance: 1e-6);
    }

    [Fact]
    public void A_pair_counts_once_for_each_run_of_windows_with_the_weight_of_its_first()
    {
        var alwaysLinked = Enumerable.Range(0, 6).Select(year => (6, 7, year));
        (int, int, int)[] rows = [(0, 1, 1), (1, 0, 1), (0, 1, 2), (0, 1, 4), (2, 3, 0), (2, 3, 5), (4, 5, 3), .. alwaysLinked];

        var ties = new ModelOptions { UseTimes = true }.Described(NetworkOf(rows).WithWeights(rows.Select(_ => 1.5)));

        var described = Enumerable.Range(0, ties.EdgeCount).Select(edge => (ties.Ends(edge).First, Time: ties.Times.Values[edge], ties.Weights[edge])).ToList();
        Assert.Equal([(0, 1, 3), (0, 4, 1.5), (2, 5, 1.5), (4, 3, 1.5)], described[..^1]);
        Assert.Equal(6, described[^1].First);
    }

    [Fact]
    public void The_order_of_the_rows_changes_nothing()
    {
        var rows = (Merger with { Lasting = 0.9, Inside = 0.4 }).Rows().ToArray();
        var first = BlockModel.Fit(NetworkOf(rows), WithTimes);
        new Random(1).Shuffle(rows);

        var second = BlockModel.Fit(NetworkOf([.. rows.Select(row => (row.Target, row.Source, row.Year))]), WithTimes);

        Assert.Equal(first.DescriptionLength.Bits, second.DescriptionLength.Bits, tolerance: 1e-6);
        Assert.Equal(first.Hierarchy.Levels, second.Hierarchy.Levels);
    }

    [Fact]
    public void A_node_with_no_edge_in_a_period_is_in_no_community_and_no_mover()
    {
        var found = PeriodsOf(NetworkOf(Merger.Rows().FindAll(row => row.Year < 2004 || row.Target > 0)));

        Assert.Equal((true, -1), (found.Periods[0].Membership[0] >= 0, found.Periods[1].Membership[0]));
        Assert.DoesNotContain(found.Changes[0].Movers, mover => mover.Node == "0");
        Assert.Contains("1 node left.", found.Changes[0].Sentence);
    }

    [Fact]
    public void A_fit_says_if_it_reached_the_most_periods_or_left_times_unused()
    {
        int[] across = [.. Four.Select((_, node) => node % 4)];
        var restless = new Panel { GroupsIn = year => year % 2 == 0 ? Four : across, Years = 14, Inside = 0.3 }.Draw();

        Assert.Contains(BlockModel.Fit(restless, WithTimes).Warnings, warning => warning.Code == "most-periods");
        Assert.Contains(BlockModel.Fit(Merger.Draw(), new() { Effort = Effort.Fast }).Warnings, warning => warning.Code == "times-unused");
    }

    [Theory]
    [InlineData("P1Y", "2023-11-15T10:30:00", "2023-01-01T00:00:00")]
    [InlineData("P3M", "2023-11-15T10:30:00", "2023-10-01T00:00:00")]
    [InlineData("P10Y", "1969-12-31T23:59:59", "1960-01-01T00:00:00")]
    [InlineData("P1W", "2023-11-19T10:30:00", "2023-11-13T00:00:00")]
    [InlineData("P1D", "1969-12-31T23:59:59", "1969-12-31T00:00:00")]
    [InlineData("PT1H30M", "2023-11-15T10:29:00", "2023-11-15T09:00:00")]
    public void Windows_begin_with_the_calendar(string window, DateTime time, DateTime start) =>
        Assert.Equal(start, EdgeTimes.DateOf(TimeWindow.Parse(window).StartOf(EdgeTimes.SecondsOf(time))));

    [Theory]
    [InlineData("5", 2014, 2010)]
    [InlineData("5", -1, -5)]
    [InlineData("0.1", 0.3, 0.3)]
    public void Windows_of_numbers_begin_at_their_multiples(string window, double time, double start) =>
        Assert.Equal(start, TimeWindow.Parse(window).StartOf(time));

    [Fact]
    public void Too_many_times_get_a_window_that_the_result_names_and_that_repeats_it()
    {
        var (rows, random) = (Merger.Rows(), new Random(1));
        var network = NetworkOf(rows).WithTimes(rows.Select(row => new DateTime(row.Year, 1, 1).AddDays(random.Next(365))));

        var fit = BlockModel.Fit(network, WithTimes);

        Assert.Equal("P1M", fit.Model.Window);
        Assert.Contains("steps of P1M", fit.Warnings.Single(warning => warning.Code == "window-chosen").Message);
        Assert.Equal(fit.DescriptionLength.Bits, BlockModel.Score(network, fit.Hierarchy, fit.Model).Bits, tolerance: 1e-6);
        Assert.Equal(["2000-01-01", "2004-01-01"], PeriodsOf(network, fit).Periods.Select(period => period.From));
    }

    [Fact]
    public void A_draw_has_the_ties_of_each_period_and_the_model_explains_its_network()
    {
        var network = Merger.Draw();
        var fit = BlockModel.Fit(network, WithTimes);

        var drawn = BlockModel.Generate(network, fit, seed: 1);

        Assert.Equal(fit.Model.Described(network).Times.Numbers.Order(), drawn.Times.Numbers.Order());
        Assert.Equal("2000-2003:4 2004-2007:3", Sketch(PeriodsOf(drawn)));
        var check = BlockModel.Check(network, fit, seed: 0, TestContext.Current.CancellationToken);
        Assert.True(check.Statistics.Single(statistic => statistic.Name == "triangles").Explained);
    }

    [Fact]
    public void The_timeline_has_a_block_for_each_community_and_a_band_for_each_flow()
    {
        var found = PeriodsOf(Merger.Draw());
        var names = new Dictionary<int, string> { [found.Periods[0].Membership[0]] = "North" };

        var figure = XDocument.Parse(FigureSet.OfPeriods(found).Draw("timeline", new() { GroupNames = names }));

        var tooltips = figure.Descendants().Where(element => element.Name.LocalName == "title").Select(title => title.Value).ToList();
        Assert.Equal(4, tooltips.Count(text => text.Contains(" to Community") || text.Contains(" to North")));
        Assert.Equal(2, tooltips.Count(text => text == "North: 30 nodes"));
        Assert.Single(tooltips, text => text.EndsWith(": 60 nodes", StringComparison.Ordinal));
    }

    private static PeriodResult PeriodsOf(Network network, FitOptions options = null) => PeriodsOf(network, BlockModel.Fit(network, options ?? WithTimes));

    private static PeriodResult PeriodsOf(Network network, FitResult fit) => BlockModel.FindPeriods(network, fit, TestContext.Current.CancellationToken);

    private static string Sketch(PeriodResult found) => string.Join(' ', found.Periods.Select(period => $"{period.From}-{period.To}:{period.Count}"));
}
