using System.Text.Json;

namespace Sbm.Api.OpenApi;

/// <summary>The network of the document's examples: two teams, just large enough to be found, with one edge between them.</summary>
internal static class ExampleNetwork
{
    private static readonly string[] Teams = ["abcdef", "ghijkl"];

    private static readonly string[][] Edges =
    [
        .. from team in Teams from one in team from other in team where one < other select new[] { $"{one}", $"{other}" },
        ["f", "g"],
    ];

    public static string Json => JsonSerializer.Serialize(new { directed = false, edges = Edges });

    public static string Csv => $"source,target\n{string.Concat(Edges.Select(edge => $"{edge[0]},{edge[1]}\n"))}";

    public static string TableOfNodes => "name,department,age\n" + string.Concat(
        Teams.Zip(["sales", "research"], (team, department) => string.Concat(team.Select(name => $"{name},{department},{25 + (name * 7 % 30)}\n"))));
}
