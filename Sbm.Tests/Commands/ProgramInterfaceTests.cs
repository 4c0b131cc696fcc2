using System.IO.Compression;
using System.Text.Json.Nodes;
using Sbm.Tests.Service;

namespace Sbm.Tests.Commands;

/// <summary>The flags and the output by which another program drives the command.</summary>
public sealed class ProgramInterfaceTests : IDisposable
{
    private readonly Workspace workspace = new();

    public ProgramInterfaceTests() => workspace.Write("cliques.json", Cliques.Three);

    public void Dispose() => workspace.Dispose();

    [Fact]
    public async Task A_saved_sample_gives_the_same_outputs_again()
    {
        static string Outputs(string name) => $"-o {name}.json -o {name}.txt -o {name}.svg --figure network";
        (await workspace.SbmAsync($"sample cliques.json --chains 2 --samples 20 -o run.zip {Outputs("first")}")).Expect(0);

        (await workspace.SbmAsync($"sample run.zip --saved {Outputs("again")}")).Expect(0);

        Assert.All(["json", "txt", "svg"], ending => Assert.Equal(workspace.Read($"first.{ending}"), workspace.Read($"again.{ending}")));
        using var zip = ZipFile.OpenRead(workspace.PathOf("run.zip"));
        Assert.Equal(30, JsonNode.Parse(zip.GetEntry("marginals.level=1.json").Open())["standardErrors"].AsArray().Count);
        Assert.Contains("Open it with sbm sample", (await workspace.SbmAsync("fit run.zip --saved")).Expect(2).Errors);
    }

    [Fact]
    public async Task A_lean_archive_computes_an_answer_when_it_is_asked_for()
    {
        const string Question = "--answer blocks?level=1&members=2";
        var first = (await workspace.SbmAsync($"fit cliques.json --seed 1 {Question}")).Expect(0);
        (await workspace.SbmAsync("fit cliques.json --seed 1 --lean -o lean.zip")).Expect(0);

        var again = (await workspace.SbmAsync($"fit lean.zip --saved {Question}")).Expect(0);
        (await workspace.SbmAsync("fit lean.zip --saved -o whole.zip")).Expect(0);

        Assert.Equal(first.Output, again.Output);
        Assert.Equal(2, JsonNode.Parse(again.Output)["groups"][0]["members"].AsArray().Count);
        using ZipArchive lean = ZipFile.OpenRead(workspace.PathOf("lean.zip")), whole = ZipFile.OpenRead(workspace.PathOf("whole.zip"));
        Assert.Equal((false, true), (lean.GetEntry("groups.level=1.json") is not null, whole.GetEntry("groups.level=1.json") is not null));
    }

    [Fact]
    public async Task An_answer_that_is_refused_does_not_cost_the_other_outputs()
    {
        var run = (await workspace.SbmAsync("fit cliques.json --answer groups?level=9 -o groups.json -o nodes.csv")).Expect(2);

        Assert.Contains("level is 9", run.Errors);
        Assert.StartsWith("node,level1", workspace.Read("nodes.csv"));
        Assert.False(File.Exists(workspace.PathOf("groups.json")));
    }

    [Fact]
    public async Task A_file_is_previewed_and_an_earlier_output_is_scored_with_no_job()
    {
        (await workspace.SbmAsync("fit cliques.json --seed 1 -o fit.json")).Expect(0);

        var read = JsonNode.Parse((await workspace.SbmAsync("read cliques.json")).Expect(0).Output);
        var score = JsonNode.Parse((await workspace.SbmAsync("score cliques.json --levels fit.json")).Expect(0).Output);

        Assert.Equal(30, (int)read["nodeCount"]);
        Assert.Equal((double)JsonNode.Parse(workspace.Read("fit.json"))["descriptionLength"]["bits"], (double)score["descriptionLength"]["bits"], 6);
        Assert.Contains("levels", (await workspace.SbmAsync("score cliques.json")).Expect(2).Errors);
    }

    [Fact]
    public async Task Periods_come_again_from_a_saved_result_and_another_is_set_beside_it()
    {
        workspace.Write("dated.csv", ChangeRouteTests.Dated);
        static string Outputs(string name) => $"-o {name}.csv --table periods -o {name}.svg --figure timeline";
        (await workspace.SbmAsync($"fit dated.csv --use-times --window P2Y -o timed.zip {Outputs("first")}")).Expect(0);

        (await workspace.SbmAsync($"fit timed.zip --saved {Outputs("again")}")).Expect(0);
        var beside = (await workspace.SbmAsync("fit dated.csv --weights count --answer agreement?with=timed.zip")).Expect(0);

        Assert.StartsWith("node,from 2000-01-01,from 2004-01-01\n", workspace.Read("first.csv"));
        Assert.All(["csv", "svg"], ending => Assert.Equal(workspace.Read($"first.{ending}"), workspace.Read($"again.{ending}")));
        Assert.Equal(120, (int)JsonNode.Parse(beside.Output)["sharedNodes"]);
        Assert.Contains("Add --use-times", (await workspace.SbmAsync("fit dated.csv --table periods")).Expect(2).Errors);
    }

    [Fact]
    public async Task A_cure_is_spelled_as_flags()
    {
        var run = (await workspace.SbmAsync("sample cliques.json --chains 1 --samples 10")).Expect(0);

        Assert.Contains("Run longer: --precision 0.05, without --chains, --samples", run.Errors);
    }

    [Theory]
    [InlineData("cliques.json --answer trace", 2, "The answers are result, communities, partition, blocks")]
    [InlineData("cliques.json --answer groups?levle=1", 2, "Did you mean level?")]
    [InlineData("cliques.json --answer groups?format=csv", 2, "--answer gives JSON")]
    [InlineData("cliques.json --answer groups -o groups.csv", 2, "Give one --answer for each")]
    [InlineData("cliques.json --saved", 3, "not a whole .zip output")]
    [InlineData("run.zip --saved --seed 1", 2, "cannot go with --seed")]
    [InlineData("- --stop-with-input", 2, "Name a file")]
    [InlineData("cliques.json --request start.json", 2, "startFrom is for the API alone")]
    [InlineData("cliques.json --max-groups 0 --json-messages", 2, """{"error":{"code":"invalid-option","detail":"maxGroups is 0""")]
    public async Task What_cannot_work_is_refused(string arguments, int exitCode, string cause)
    {
        workspace.Write("start.json", $$"""{"startFrom": "{{Guid.NewGuid()}}"}""");

        Assert.Contains(cause, (await workspace.SbmAsync($"fit {arguments}")).Expect(exitCode).Errors);
    }

    [Fact]
    public async Task Flags_override_a_request_and_use_all_fills_in_the_rest()
    {
        workspace.Write("rich.json", """{"edges": [["a", "b"], ["b", "c"]], "weights": [2, 3], "layers": ["x", "y"]}""");
        workspace.Write("request.json", """{"seed": 1, "model": "ndc", "useLayers": false}""");

        (await workspace.SbmAsync("fit rich.json --request request.json --seed 2 --use-all -o out.json")).Expect(0);

        var result = JsonNode.Parse(workspace.Read("out.json"));
        string[] fields = ["seed", "model", "useWeights", "useLayers", "useTypes"];
        Assert.Equal(["2", "ndc", "true", "false", "false"], fields.Select(field => result[field].ToString()));
    }

    [Fact]
    public async Task The_end_of_input_stops_the_work_and_every_message_is_json()
    {
        var sbm = workspace.StartSbm("sample cliques.json --samples 1000000 --thin 100000 --stop-with-input --json-messages");
        sbm.Input.Close();

        var run = (await Run.OfAsync(sbm)).Expect(130);

        var messages = run.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)).ToList();
        Assert.Contains(messages, message => (string)message["warning"]?["code"] == "stopped-early");
        Assert.StartsWith("node,level1", run.Output);
    }
}
