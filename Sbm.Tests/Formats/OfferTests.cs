using System.Text.RegularExpressions;
using Sbm.Api.Http;
using Sbm.Api.Networks;
using Sbm.Engine;
using Sbm.Engine.Formats;
using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

/// <summary>Follows the cures that refusals offer.</summary>
public sealed partial class OfferTests
{
    /// <summary>Each refused table, then each of its offers and the network that it gives.</summary>
    public static TheoryData<string, string[]> Refusals { get; } = new()
    {
        { "a b\nc\nb d", ["layout=lists: a-b b-d c", "skipBadRows=true: a-b b-d"] },
        { "from,to,weight\na,b,2\nc,,\nb,d,3", ["skipBadRows=true: a-b b-d"] },
        { "a,b,0.5\nc,,\nb,d,3", ["skipBadRows=true: a-b b-d"] },
        { "from,to\na,b\nc,\nd,\ne,\nf,", ["layout=lists: a-b c d e f"] },
        { "1 2 3 4\n2 3 4\n3 4", ["layout=lists: 1-2 1-3 1-4 2-3 2-4 3-4", "layout=edges: 1-2 2-3 3-4"] },
        { "from,to,n\na,b,1\nb,c,2,3\nc,a,4", ["layout=edges: a-b b-c c-a", "skipBadRows=true: a-b c-a"] },
        { "(1, 2)\n(2, 3)", ["layout=edges: (1-2) (2-3)"] },
        { "# a\nb 1\nc 2\n# b\nc 1", ["layout=edges: b-1 c-2 c-1"] },
        { "from,to\na,b;c\nb,a;c\nc,a", ["layout=edges: a-b;c b-a;c c-a"] },
        { "a pp b 1\nb pp c 2", ["source=1&target=3: a-b b-c", "format=sif: a-b a-1 b-c b-2"] },
        { "a 2\nb {}\nc {}\nb 0", [] },
        { ",a,b,c\na,0,one,2\nb,1,0,1\nc,2,1,0", [] },
        { "from id,to id,source name,target name\n1,2,a,b\n2,,b,c\n3,1,,a", ["skipBadRows=true: a-b 3-a"] },
        {
            "site,month,giver,taker\nS,May,a,x\nS,May,b,y\nS,May,c,z\nS,Jun,a,y\nS,Jun,b,z\nS,Jun,c,x\nT,May,a,z\nT,May,b,x",
            ["source=3&target=4: a-x b-y c-z a-y b-z c-x a-z b-x"]
        },
    };

    [Theory]
    [MemberData(nameof(Refusals))]
    public void A_refusal_offers_only_what_reads_the_table_as_it_says(string text, string[] outcomes) =>
        Assert.Equal(outcomes, OffersOf(Refused(text)).Select(offer => $"{offer}: {Follow(text, offer).Result?.Sketch() ?? "refused"}"));

    [Fact]
    public void An_id_that_is_missing_far_down_is_answered_with_the_names_beside_it()
    {
        var text = "from id,to id,from name,to name"
            + string.Concat(Enumerable.Range(0, 1200).Select(row => $"\n{row},{row + 1},n{row},n{row + 1}")) + "\n,0,x,n0";

        Assert.Equal([1201, 1200], OffersOf(Refused(text)).Select(offer => Follow(text, offer).Result.Network.EdgeCount));
    }

    [Fact]
    public void No_offer_for_a_spoilt_table_leads_to_the_same_refusal_or_to_a_doubtful_reading()
    {
        var followed = 0;
        for (var seed = 0; seed < 3000; seed++)
        {
            var bytes = MutationTests.Mutated(Utf8(MutationTests.Tables[seed % MutationTests.Tables.Length]), new Random(seed));
            var text = System.Text.Encoding.UTF8.GetString(bytes);
            var refusal = Follow(text, "").Refusal;
            foreach (var offer in refusal is null ? [] : OffersOf(refusal))
            {
                var (result, again) = Follow(text, offer);
                Assert.False(again?.Message == refusal.Message || result?.Codes().Contains("layout-doubted") == true, $"{offer} for {text}");
                followed++;
            }
        }

        Assert.InRange(followed, 200, int.MaxValue);
    }

    [Theory]
    [InlineData("from,to,kind\na,b,x", TableLayout.Lists)]
    [InlineData("a b 2\nb c", TableLayout.Lists)]
    [InlineData(",a,b,c\na,0,1,2\nb,1,0,1\nc,2,1,0", TableLayout.Edges)]
    public void A_layout_that_does_not_fit_is_warned_of(string text, TableLayout layout) =>
        Assert.Contains("layout-doubted", Read(text, new() { Layout = layout }).Codes());

    private static IEnumerable<string> OffersOf(InvalidInputException refusal) =>
        Setting().Matches(refusal.Message).Select(offer => offer.Value.Replace(" and ", "&"));

    private static (ReadResult Result, InvalidInputException Refusal) Follow(string text, string offer)
    {
        var settings = offer.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(setting => (setting.Split('=')[0], setting.Split('=')[1]));
        try
        {
            return (Read(text, Query<UploadQuery>.Of(settings).Value.Reading), null);
        }
        catch (InvalidInputException refusal)
        {
            return (null, refusal);
        }
    }

    [GeneratedRegex(@"(?<=(Set|set|or|as) )[a-z]\w+=\w+( and \w+=\w+)?")]
    private static partial Regex Setting();
}
