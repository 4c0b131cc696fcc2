using System.CommandLine;
using Sbm.Api.Commands.Analysis;
using Sbm.Api.Models;
using Sbm.Api.Networks;
using Sbm.Api.Results;

namespace Sbm.Api.Commands;

/// <summary>A command that reads a network and prints the API's JSON about it, with no job.</summary>
internal sealed class NetworkCommand : Command, IDescribedOnDemand
{
    private readonly InputFlags inputFlags = new();
    private readonly JobFlags<ScoreRequest>? scoreFlags;

    private NetworkCommand(string name, string description, JobFlags<ScoreRequest>? scoreFlags)
        : base(name, description)
    {
        this.scoreFlags = scoreFlags;
        Add(inputFlags.File);
        foreach (var option in (Option[])[JsonMessages.Flag, .. scoreFlags?.Flags ?? [], .. inputFlags.Flags])
        {
            Add(option);
        }

        SetAction(Run);
    }

    public static NetworkCommand Read() => new("read", "Shows how a file is read, with its columns and its first edges.", scoreFlags: null);

    public static NetworkCommand Score() => new("score", "Finds the description length of the partition in --levels.", new([]));

    public void Describe()
    {
        inputFlags.Describe();
        scoreFlags?.Describe();
    }

    private void Run(ParseResult parsed)
    {
        var fields = scoreFlags?.Read(parsed) ?? [];
        using var input = inputFlags.Open(parsed);
        var read = input.Read();
        var preview = new PreviewResponse(input.Name, read);
        var request = scoreFlags?.Complete(fields, preview, parsed);
        if (request is not null)
        {
            new Messages(Console.Error, quiet: true, terminalWidth: null, parsed.GetValue(JsonMessages.Flag)).WarnOfReading(preview, request.UseWeights);
        }

        using var output = Console.OpenStandardOutput();
        Reply.Json(request?.Score(read.Network) ?? (object)preview).Write(output);
        output.Write("\n"u8);
    }
}
