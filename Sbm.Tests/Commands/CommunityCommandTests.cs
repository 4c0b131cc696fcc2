using System.IO.Compression;
using System.Text.Json.Nodes;
using Sbm.Tests.Access;
using Sbm.Tests.Service;

namespace Sbm.Tests.Commands;

public sealed class CommunityCommandTests : IClassFixture<KeyedService>, IDisposable
{
    private const string Sample = "sample cliques.json --seed 1 --chains 2 --samples 20";

    private readonly Workspace workspace = new();
    private readonly KeyedService keyed;

    public CommunityCommandTests(KeyedService keyed)
    {
        this.keyed = keyed;
        workspace.Write("cliques.json", Cliques.Three);
        workspace.Variables["SBM_KEY"] = KeyedService.AliceKey;
    }

    public void Dispose() => workspace.Dispose();

    [Fact]
    public async Task A_fit_tells_of_its_communities_and_how_to_get_them()
    {
        var (plain, asked) = (await workspace.SbmAsync("fit cliques.json"), await workspace.SbmAsync("fit cliques.json --table communities"));

        Assert.Matches("(?s)The nodes fall into 3 communities.*Add --by communities", plain.Expect(0).Errors);
        Assert.StartsWith("node,level1", plain.Output);
        Assert.Equal(["node,community", .. Cliques.ThreeGroups.Select((group, node) => $"n{node},{group}"), ""], asked.Expect(0).Output.Split('\n'));
        Assert.DoesNotContain("Add --by", asked.Errors);
    }

    [Theory]
    [InlineData("--by communities", "by=communities", 3)]
    [InlineData("--count 2", "by=communities&count=2", 2)]
    public async Task Every_output_is_the_same_here_from_a_server_and_from_a_lean_archive(string flags, string query, int count)
    {
        string[] tables = ["nodes", "communities", "groups", "blocks", "positions"];
        string[] files = [.. tables.Select(table => $"{table}.csv"), "marginals.json", "network.svg", "network.graphml", "network.gexf"];
        string Outputs(string place) => $"{flags} --figure network --answer marginals?{query} {string.Join(' ', tables.Select(table => $"--table {table}"))} "
            + string.Join(' ', files.Append("report.txt").Select(file => $"-o {place}-{file}"));

        (await workspace.SbmAsync($"{Sample} {Outputs("here")} --lean -o run.zip")).Expect(0);
        (await workspace.SbmAsync($"{Sample} {Outputs("there")} --server {keyed.Service.Address}")).Expect(0);
        (await workspace.SbmAsync($"sample run.zip --saved {Outputs("saved")}")).Expect(0);

        Assert.All(files.Append("report.txt"), file => Assert.Equal(workspace.Read($"here-{file}"), workspace.Read($"there-{file}")));
        Assert.All(files, file => Assert.Equal(workspace.Read($"here-{file}"), workspace.Read($"saved-{file}")));
        Assert.Matches(@"^node,community(,level\d)+,certainty,communityCertainty\n", workspace.Read("here-nodes.csv"));
        Assert.StartsWith("node,group,degree,insideShare,", workspace.Read("here-positions.csv"));
        Assert.Equal(count + 1, File.ReadAllLines(workspace.PathOf("here-groups.csv")).Length);
        Assert.Contains("\"community\"", workspace.Read("here-network.graphml"));
        Assert.All(["here", "saved"], place =>
        {
            var report = workspace.Read($"{place}-report.txt");
            Assert.Matches($"(?s)fall into {count} communities.*Community {count - 1}\\. ", report);
            Assert.Equal(count == 2, report.Contains("fixed at 2"));
        });
    }

    [Theory]
    [InlineData(true, "n0,1")]
    [InlineData(false, "n0,0")]
    public async Task An_archives_communities_are_read_and_are_found_only_if_it_has_none(bool hasThem, string firstRow)
    {
        (await workspace.SbmAsync("fit cliques.json --lean -o run.zip")).Expect(0);
        using (var zip = ZipFile.Open(workspace.PathOf("run.zip"), ZipArchiveMode.Update))
        {
            var entry = zip.GetEntry("communities.json");
            JsonNode communities;
            using (var held = entry.Open())
            {
                communities = JsonNode.Parse(held);
            }

            entry.Delete();
            if (hasThem)
            {
                communities["membership"][0] = 1;
                using var changed = new StreamWriter(zip.CreateEntry("communities.json").Open());
                changed.Write(communities.ToJsonString());
            }
        }

        var run = (await workspace.SbmAsync("fit run.zip --saved --table communities")).Expect(0);

        Assert.Equal(firstRow, run.Output.Split('\n')[1]);
    }

    [Fact]
    public async Task Communities_alone_are_fitted_without_types_here_and_on_a_server()
    {
        workspace.Write("visits.json", RicherNetworks.TwoMode);
        const string Fit = "fit visits.json --structure communities --use-all --seed 1 --by communities";

        var (here, there) = (await workspace.SbmAsync(Fit), await workspace.SbmAsync($"{Fit} --server {keyed.Service.Address}"));

        Assert.Equal(here.Expect(0).Output, there.Expect(0).Output);
        Assert.StartsWith("node,community,level1\n", here.Output);
        Assert.Contains("communities, seed 1", here.Errors);
    }

    [Fact]
    public async Task Too_high_a_count_does_not_cost_the_result()
    {
        var run = (await workspace.SbmAsync("fit cliques.json --count 31 --table communities")).Expect(0);

        Assert.Contains("(count-lacking): Only 30 nodes", run.Errors);
        Assert.EndsWith("n29,2\n", run.Output);
    }

    [Theory]
    [InlineData("fit cliques.json --by communities --level 2", "--level is for groups, and --by for communities")]
    [InlineData("fit cliques.json --count 2 --level 2", "--level is for groups, and --count for communities")]
    [InlineData("fit cliques.json --count 0", "--count is 0")]
    [InlineData("fit cliques.json --answer communities?count=31", "--count is 31")]
    [InlineData("sample cliques.json --structure communities", "--structure communities is only for a fit")]
    public async Task What_cannot_work_is_refused(string arguments, string cause) =>
        Assert.Contains(cause, (await workspace.SbmAsync(arguments)).Expect(2).Errors);
}
