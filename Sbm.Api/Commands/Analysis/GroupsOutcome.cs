using System.Text.Json;
using Sbm.Api.Http;
using Sbm.Api.Results;
using Sbm.Api.Warnings;
using Sbm.Engine;
using Sbm.Engine.Explanation;
using Sbm.Engine.Figures;
using Sbm.Engine.Model;

namespace Sbm.Api.Commands.Analysis;

/// <summary>An outcome that is a hierarchy of groups.</summary>
internal record GroupsOutcome(FittedNetwork Fitted, ResultResponse Result) : IOutcome
{
    public static IReadOnlyList<string> Endings { get; } = [".csv", ".json", ".graphml", ".gexf", ".svg", ".txt", ".zip"];

    public string Summary => $"{Result.Summary}\nModel {ModelNames.Of(Result.Model)}, {Form}, seed {Result.Seed}.";

    public IReadOnlyList<WarningResponse> Warnings => Result.Warnings;

    public virtual FigureSet Figures => FigureSet.OfGroups(Fitted);

    /// <summary>The answers of the API whose fields the JSON output holds, in one object.</summary>
    protected virtual IEnumerable<object> Answers => [Result, PartitionResponse.Of(Fitted)];

    private string Form => Result.ModelOptions.IsPlanted ? "communities" : Result.Nested ? "nested" : "flat";

    public static async Task<GroupsOutcome> OpenAsync(JobAnswers answers) =>
        new(await answers.Job.WithCertaintyAsync(), await answers.GetAsync<ResultResponse>("result"));

    public virtual void WriteTable(Stream stream) => NodeTable.Of(Fitted, withAttributes: false).Write(stream);

    /// <summary>A paragraph for each group, and for each attribute.</summary>
    public IEnumerable<string> Sentences(Division division)
    {
        var attributes = AttributesResponse.Of(Fitted, division, Result).Attributes;
        return
        [
            .. GroupProfiler.Describe(Fitted, division)
                .Select(group => $"{Words.Capitalised(division.Noun)} {group.Group}{division.OfLabel}. {group.Sentence}"),
            .. attributes.Select(attribute => $"Attribute {attribute.Name}. {attribute.Sentence}"),
        ];
    }

    public void WriteJson(Stream stream)
    {
        var fields = Answers
            .SelectMany(answer => JsonSerializer.SerializeToElement(answer, ApiJson.Options).EnumerateObject())
            .Select(field => KeyValuePair.Create(field.Name, field.Value));
        JsonSerializer.Serialize(stream, new OrderedDictionary<string, JsonElement>(fields), ApiJson.Options);
    }
}
