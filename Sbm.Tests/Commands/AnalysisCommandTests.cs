using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Sbm.Api.Commands.Analysis;
using Sbm.Tests.Access;
using Sbm.Tests.Service;

namespace Sbm.Tests.Commands;

public sealed class AnalysisCommandTests : IClassFixture<KeyedService>, IDisposable
{
    private readonly Workspace workspace = new();
    private readonly KeyedService keyed;

    public AnalysisCommandTests(KeyedService keyed)
    {
        this.keyed = keyed;
        workspace.Write("cliques.json", Cliques.Three);
        workspace.Variables["SBM_KEY"] = KeyedService.AliceKey;
    }

    private string OnServer => $"--server {keyed.Service.Address}";

    public void Dispose() => workspace.Dispose();

    [Fact]
    public async Task A_fit_of_standard_input_puts_only_the_table_on_standard_output()
    {
        var sbm = workspace.StartSbm("fit - --seed 7 --nested false");
        await sbm.Input.WriteAsync(Cliques.Three);
        sbm.Input.Close();

        var run = (await Run.OfAsync(sbm)).Expect(0);

        Assert.Equal(["node,level1", .. Cliques.ThreeGroups.Select((group, node) => $"n{node},{group}"), ""], run.Output.Split('\n'));
        Assert.Contains("30 nodes, 138 undirected edges", run.Errors);
        Assert.Contains("3 communities", run.Errors);
        Assert.Contains("flat, seed 7", run.Errors);
    }

    [Fact]
    public async Task Levels_are_matched_to_the_nodes_by_name_here_and_on_a_server()
    {
        var (nodes, groups) = (Enumerable.Range(1, 29).Reverse().Select(node => $"n{node}"), Enumerable.Range(1, 29).Reverse().Select(node => node / 20));
        workspace.Write("earlier.json", JsonSerializer.Serialize(new { nodes, levels = new[] { groups } }));

        foreach (var where in new[] { "", OnServer })
        {
            var run = (await workspace.SbmAsync($"fit cliques.json --levels earlier.json --keep-groups --nested false {where}")).Expect(0);

            Assert.Equal(["node,level1", .. Enumerable.Range(0, 30).Select(node => $"n{node},{node / 20}"), ""], run.Output.Split('\n'));
            Assert.Contains("did not have 1 of the 30 nodes, such as 'n0'", run.Errors);
        }
    }

    [Theory]
    [InlineData("fit --model ndc --restarts 2 --directed", "csv json graphml gexf svg", @"^node,level1(,level\d)+\nn0(,0)+\n")]
    [InlineData("sample --chains 2 --samples 20 --figure trace", "csv json svg", @"^node,level1(,level\d)+,certainty\nn0(,0)+,(1|0\.[5-9]\d*)\n")]
    [InlineData("compare --models ndc,dc-uniform --chains 2 --samples 20", "csv svg", @"^model,bits,log10OddsMdl,.*\nndc,.*\ndc-uniform,")]
    [InlineData("predict --top 5 --effort fast --pairs pairs.csv", "csv json svg", @"^list,source,target,score,present\npairs,n3,n2,[^,]+,true\npairs,n3,n25,[^,]+,false\npairs,n3,n2,.*\nmissing,")]
    public async Task Every_output_is_the_same_from_this_machine_and_from_a_server(string command, string endings, string tableStart)
    {
        workspace.Write("pairs.csv", "source,target\nn3,n2\nn3,n25\nn3,n2\n");
        string Outputs(string name) => string.Join(' ', endings.Split(' ').Select(ending => $"-o {name}.{ending}"));

        var runs = await Task.WhenAll(
            workspace.SbmAsync($"{command} cliques.json --seed 1 {Outputs("here")}"),
            workspace.SbmAsync($"{command} cliques.json --seed 1 {Outputs("there")} {OnServer}"));

        Assert.All(runs, run => Assert.Empty(run.Expect(0).Output));
        Assert.All(endings.Split(' '), ending => Assert.Equal(workspace.Read($"here.{ending}"), workspace.Read($"there.{ending}")));
        Assert.Matches(tableStart, workspace.Read("here.csv"));
        Assert.Equal("svg", XDocument.Parse(workspace.Read("here.svg")).Root.Name.LocalName);
    }

    [Fact]
    public async Task Weights_are_asked_for_by_a_flag_that_the_warning_names()
    {
        workspace.Write("camps.json", RicherNetworks.Weighted);

        var (plain, weighted) = (await workspace.SbmAsync("fit camps.json"),
            await workspace.SbmAsync("fit camps.json --use-weights --weight-cuts -0.5"));

        Assert.Contains("Set --use-weights.", plain.Expect(0).Errors);
        Assert.Matches("The weights help to tell the groups apart.* They were cut into 2 bins, at -0.5", weighted.Expect(0).Errors);
        Assert.DoesNotContain("(weights-", weighted.Errors);
    }

    [Fact]
    public async Task Sentences_tables_and_figures_of_a_two_mode_sample_are_the_same_from_a_server()
    {
        workspace.Write("visits.json", RicherNetworks.TwoMode[..^1] + $", \"attributes\": {{\"size\": [{string.Join(',', Enumerable.Range(0, 54))}]}}}}");
        string[] files = ["report.txt", "nodes.csv", "groups.csv", "attributes.csv", "network.svg"];
        string Command(string place) =>
            "sample visits.json --use-types --nested false --seed 1 --chains 2 --samples 20 --attributes --color-by size "
            + $"--figure network --table nodes --table groups --table attributes {string.Join(' ', files.Select(file => $"-o {place}-{file}"))}";

        var runs = await Task.WhenAll(workspace.SbmAsync(Command("here")), workspace.SbmAsync($"{Command("there")} {OnServer}"));

        Assert.All(runs, run => Assert.Contains("By type of node: 3 groups of “plant” and 3 groups of “insect”.", run.Expect(0).Errors));
        Assert.All(files, file => Assert.Equal(workspace.Read($"here-{file}"), workspace.Read($"there-{file}")));
        Assert.Matches("(?s)Group 0 of level 1. One side of a pair.*Attribute size.*Methods. We analysed",
            workspace.Read("here-report.txt"));
        Assert.StartsWith("node,level1,certainty,type,size\n", workspace.Read("here-nodes.csv"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_table_of_nodes_names_the_nodes(bool onServer)
    {
        workspace.Write("edges.txt", "1 2\n2 3\n");
        workspace.Write("people.csv", "id,label\n3,Cy\n2,Bob\n1,Ann\n");

        var run = await workspace.SbmAsync($"fit edges.txt --nodes people.csv --nested false {(onServer ? OnServer : "")}");

        Assert.Equal("node,level1\nCy,0\nBob,0\nAnn,0\n", run.Expect(0).Output);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Ctrl_C_keeps_the_best_so_far(bool onServer)
    {
        var sbm = workspace.StartSbm($"sample cliques.json --chains 1 --samples 1000 --thin 100000 --burn-in 0 -o kept.json {(onServer ? OnServer : "")}");
        var said = await sbm.LineAfterAsync(onServer ? "The job is" : "Read cliques.json");
        if (onServer)
        {
            await keyed.Alice.UntilStatusAsync(said, "running");
        }

        await sbm.SignalAsync("INT");

        Assert.Contains("stopped-early", (await Run.OfAsync(sbm)).Expect(130).Errors);
        Assert.Equal(30, JsonNode.Parse(workspace.Read("kept.json"))["levels"][0].AsArray().Count);
    }

    [Fact]
    public async Task A_fit_goes_on_from_an_earlier_output_and_within_its_time_limit()
    {
        workspace.Write("earlier.json", $$"""{"levels": [[{{string.Join(',', Cliques.ThreeGroups)}}]]}""");

        var run = await workspace.SbmAsync("fit cliques.json --levels earlier.json --effort thorough --restarts 1000 --time-limit-seconds 0.001 --quiet");

        Assert.StartsWith("warning (stopped-early)", run.Expect(0).Errors);
        Assert.Contains("n29,2,0", run.Output);
    }

    [Theory]
    [InlineData("fit cliques.json --efort fast", 2, "'--efort'. Did you mean --effort? See")]
    [InlineData("fit cliques.json --resolution 2", 2, "'--resolution'. See")]
    [InlineData("smaple cliques.json", 2, "Did you mean sample?")]
    [InlineData("fit cliques.json --model dc", 2, "one of dc-hyperprior, ndc")]
    [InlineData("fit cliques.json --min-groups 31", 2, "--min-groups is 31")]
    [InlineData("fit cliques.json -o cliques.json", 2, "overwrite")]
    [InlineData("fit cliques.json -o nowhere/groups.csv", 2, "cannot be written")]
    [InlineData("compare cliques.json -o groups.graphml", 2, ".csv, .json, .svg")]
    [InlineData("fit cliques.json --use-layers", 2, "--use-layers is true, but this network has no layers")]
    [InlineData("fit cliques.json --use-layers", 2, "Read it with --layer COLUMN")]
    [InlineData("fit cliques.json --color-by team -o groups.svg", 2, "--color-by is 'team'")]
    [InlineData("fit cliques.json --table edges", 2, "--table must be one of")]
    [InlineData("fit missing.csv", 3, "missing.csv")]
    [InlineData("fit empty.csv -o groups.csv", 3, "sbm: ")]
    public async Task A_mistake_gets_its_cause_and_an_exit_code_and_writes_nothing(string arguments, int exitCode, string cause)
    {
        workspace.Write("empty.csv", "");

        var run = (await workspace.SbmAsync(arguments)).Expect(exitCode);

        Assert.Contains(cause, run.Errors);
        Assert.DoesNotContain("Exception", run.Errors);
        Assert.Empty(run.Output);
        Assert.Equal(2, Directory.GetFileSystemEntries(workspace.PathOf("")).Length);
    }

    [Fact]
    public async Task A_servers_refusals_get_the_exit_codes_of_their_causes()
    {
        workspace.Write("empty.csv", "");
        (await workspace.SbmAsync($"fit empty.csv {OnServer}")).Expect(3);

        workspace.Variables["SBM_KEY"] = "wrong";
        Assert.Contains("SBM_KEY", (await workspace.SbmAsync($"fit cliques.json {OnServer}")).Expect(4).Errors);
    }

    [Fact]
    public async Task Help_describes_the_flags_and_version_names_the_release()
    {
        Assert.Matches(@"--largest-component +Keeps only", (await workspace.SbmAsync("sample --help")).Expect(0).Output);
        Assert.Matches(@"^\d+\.\d+\.\d+", (await workspace.SbmAsync("--version")).Expect(0).Output);
    }

    [Theory]
    [InlineData("If it is a matrix, set layout=matrix.", "If it is a matrix, set --layout matrix.")]
    [InlineData("maxGroups is 1, but must be at least minGroups, 2.", "--max-groups is 1, but must be at least --min-groups, 2.")]
    [InlineData("The node 'label=x' has a weight, and so has myNode.", "The node 'label=x' has a weight, and so has myNode.")]
    [InlineData("Read it with directed=false and simplify=true.", "Read it with --directed false and --simplify.")]
    public void Messages_name_flags_where_the_api_names_fields(string message, string expected) => Assert.Equal(expected, FlagNames.Spell(message));
}
