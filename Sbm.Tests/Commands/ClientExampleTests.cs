using System.Text.RegularExpressions;
using Sbm.Benchmarks.Reporting;
using Sbm.Tests.Access;

namespace Sbm.Tests.Commands;

/// <summary>Runs the examples of docs/clients.md as they stand. The Python package runs its own.</summary>
public sealed class ClientExampleTests : IClassFixture<KeyedService>, IDisposable
{
    private readonly Workspace workspace = new();

    public ClientExampleTests(KeyedService keyed)
    {
        workspace.Variables["SBM_URL"] = keyed.Service.Address.GetLeftPart(UriPartial.Authority);
        workspace.Variables["SBM_KEY"] = KeyedService.AliceKey;
        workspace.Variables["no_proxy"] = keyed.Service.Address.Host;
        Directory.CreateDirectory(workspace.PathOf("samples"));
        File.Copy(Path.Combine(Docs.Root, "samples", "football.csv"), workspace.PathOf("samples/football.csv"));
    }

    public void Dispose() => workspace.Dispose();

    [Fact]
    public async Task The_curl_example_downloads_a_partition_and_a_figure()
    {
        Assert.SkipUnless((await workspace.RunAsync("sh", "-c", "command -v curl && command -v jq")).ExitCode == 0, "Needs curl and jq.");

        var run = (await workspace.RunAsync("sh", "-ec", Example("sh"))).Expect(0);

        Assert.Matches(@"^\[\d+(,\d+)*,1\]\n$", run.Output);
        Assert.Equal(1 + 115, workspace.Read("groups.csv").TrimEnd().Split('\n').Length);
        Assert.Contains("</svg>", workspace.Read("hierarchy.svg"));
    }

    [Fact]
    public async Task The_library_example_compiles_and_prints_every_nodes_group()
    {
        workspace.Write("Program.cs", Example("csharp"));
        workspace.Write("Example.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <UseAppHost>false</UseAppHost>
                <RunAnalyzers>false</RunAnalyzers>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="{typeof(Engine.BlockModel).Assembly.Location}" />
              </ItemGroup>
            </Project>
            """);

        var run = (await workspace.RunAsync("dotnet", "run", "--disable-build-servers")).Expect(0);

        Assert.Equal(115, run.Output.Split('\n').Count(line => line.Contains(" is in group ")));
    }

    private static string Example(string language) =>
        Assert.Single(Regex.Matches(File.ReadAllText(Path.Combine(Docs.Root, "docs", "clients.md")),
            $"```{language}\n(.*?)```", RegexOptions.Singleline)).Groups[1].Value;
}
