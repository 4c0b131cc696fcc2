using System.Text.Json;
using Sbm.Engine.Execution;
using Sbm.Engine.Networks;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Commands.Analysis;

/// <summary>What differs between the commands that run a job.</summary>
internal interface IKindOfAnalysis
{
    JobKind Kind { get; }

    string Description { get; }

    /// <summary>The endings that <c>--output</c> may have.</summary>
    IReadOnlyList<string> Endings { get; }

    /// <summary>The names that <c>--figure</c> may have, in the order in which outputs take them by default.</summary>
    IReadOnlyList<string> Figures { get; }

    /// <summary>The fields of this kind's request that are too long for a command line.</summary>
    IReadOnlyList<FileField> FileFields => [];

    /// <summary>Whether its outcome is a <see cref="GroupsOutcome"/>.</summary>
    bool HasGroups => true;

    /// <summary>Whether its own table is that of the nodes, which <c>--table</c> can replace with another of its groups.</summary>
    bool OffersTables => false;

    /// <summary>Runs the job here. The options are those of this kind's request.</summary>
    LocalJob Run(Network network, JobOptions options, RunControl control);

    Task<IOutcome> OpenAsync(JobAnswers answers);
}

/// <summary>A field whose flag names a file, and how to read its value from that file and its path.</summary>
internal sealed record FileField(string Name, string Description, Func<Stream, string, JsonElement> Read);
