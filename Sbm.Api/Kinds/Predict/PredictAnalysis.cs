using System.Text.Json;
using Sbm.Api.Commands.Analysis;
using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Formats;
using Sbm.Engine.Networks;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Kinds.Predict;

/// <summary><c>sbm predict</c>.</summary>
internal sealed class PredictAnalysis : IKindOfAnalysis
{
    public JobKind Kind => JobKind.Predict;

    public string Description => "Find the likeliest missing edges, and the most doubtful present ones.";

    public IReadOnlyList<string> Endings => [".csv", ".json", ".svg", ".zip"];

    public IReadOnlyList<string> Figures => ["hierarchy", "matrix", "network"];

    public IReadOnlyList<FileField> FileFields =>
        [new("pairs", "A table of pairs to score, with the header source,target and the names of two nodes in each row.", ReadPairs)];

    public LocalJob Run(Network network, JobOptions options, RunControl control)
    {
        var prediction = BlockModel.Predict(network, ((PredictJob)options).Predict, control);
        return new LocalJob(network, options, prediction.Best)
            .With(PredictJob.Validation, prediction.Validation)
            .With(PredictJob.Missing, prediction.Missing)
            .With(PredictJob.Doubtful, prediction.Doubtful)
            .With(PredictJob.Pairs, prediction.Pairs);
    }

    public async Task<IOutcome> OpenAsync(JobAnswers answers)
    {
        var (fitted, result) = await GroupsOutcome.OpenAsync(answers);
        return new PredictionOutcome(fitted, result)
        {
            Missing = (await answers.GetAsync<LinksResponse>("links?list=missing")).Links,
            Doubtful = (await answers.GetAsync<LinksResponse>("links?list=doubtful")).Links,
            Pairs = (await answers.GetAsync<LinksResponse>("links?list=pairs")).Links,
        };
    }

    /// <summary>A list of pairs is read as a directed network, whose edges keep their order and their repeats.</summary>
    private static JsonElement ReadPairs(Stream file, string path)
    {
        var reading = new ReadOptions { Directed = true, Layout = TableLayout.Edges, Weight = "none" };
        var list = NetworkReader.Read(file, reading with { FileName = Path.GetFileName(path) }).Network;
        string[] PairOf(int row) => [list.NodeNames[list.Sources[row]], list.NodeNames[list.Targets[row]]];
        return JsonSerializer.SerializeToElement(Enumerable.Range(0, list.EdgeCount).Select(PairOf));
    }
}
