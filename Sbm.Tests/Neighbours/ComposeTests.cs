using Sbm.Benchmarks.Reporting;
using Sbm.Tests.Commands;

namespace Sbm.Tests.Neighbours;

public sealed class ComposeTests
{
    [Fact]
    public async Task The_header_of_the_compose_file_makes_its_secrets_once_and_settings_reach_both_roles()
    {
        var compose = Neighbour.Find("docker-compose");
        var file = File.ReadAllText(Path.Combine(Docs.Root, "docker-compose.yml"));
        using var workspace = new Workspace();
        workspace.Write("docker-compose.yml", file);
        workspace.Write(".env", "Sbm__RetentionDays=30\nSbm__OperatorKey=of-the-operator\n");
        var makeSecrets = file.Split('\n').Single(line => line.Contains("printf", StringComparison.Ordinal)).TrimStart('#');

        (await workspace.RunAsync("sh", "-c", makeSecrets)).Expect(0);
        var secrets = workspace.Read(".env");
        (await workspace.RunAsync("sh", "-c", makeSecrets)).Expect(0);
        var config = (await workspace.RunAsync(compose, "config")).Expect(0).Output;

        int Count(string text) => config.Split(text).Length - 1;
        Assert.Equal(secrets, workspace.Read(".env"));
        Assert.Equal((2, 2, 3), (Count("Sbm__RetentionDays"), Count("Sbm__OperatorKey: of-the-operator\n"), Count("stop_grace_period")));
        Assert.Equal(2, Count($"Password={secrets.Split('\n')[2].Split('=')[1]};"));
    }
}
