using System.ComponentModel.DataAnnotations;
using Sbm.Api.Http;
using Sbm.Api.Models;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Jobs;

/// <summary>The fields of every kind of job.</summary>
internal abstract record JobRequest : ModelFields, IRequest
{
    /// <summary>Any 64-bit integer. It fixes the result, whatever the number of threads or workers. By default one is chosen and reported.</summary>
    public long? Seed { get; init; }

    /// <summary>How hard each restart searches.</summary>
    public Effort Effort { get; init; }

    /// <summary>The number of independent searches, of which the best is kept. By default 1; in a comparison 4; in a sample at least one for each chain.</summary>
    [Range(1, FitOptions.MostRestarts)]
    public int? Restarts { get; init; }

    /// <summary>The fewest groups at the lowest level, at most the number of nodes. It binds fits, not the chains that start from them.</summary>
    [Range(1, int.MaxValue)]
    public int MinGroups { get; init; } = 1;

    /// <summary>The most groups at the lowest level. It binds fits, not the chains that start from them. By default there is no limit.</summary>
    [Range(1, int.MaxValue)]
    public int? MaxGroups { get; init; }

    /// <summary>The most threads at once, over all workers; in a comparison, for each model. By default, a fair share of each worker's.</summary>
    [Range(1, 1024)]
    public int? Threads { get; init; }

    /// <summary>Ends the job this long after its start, with the best so far and a warning; in a comparison, each model's job. By default there is no limit.</summary>
    [Range(0.001, 2_592_000)]
    public double? TimeLimitSeconds { get; init; }

    /// <summary>The id of a finished job, on this network or another, from whose hierarchy to begin. Nodes are matched by name. By default the job begins afresh.</summary>
    public Guid? StartFrom { get; init; }

    /// <summary>A hierarchy from which to begin, in the form that partition gives. By default the job begins afresh.</summary>
    public int[][]? Levels { get; init; }

    /// <summary>The names of the nodes of levels, as partition gives them, by which they are matched. By default they are the network's, in its order.</summary>
    public string[]? LevelNodes { get; init; }

    /// <summary>A name of up to 200 characters, by which to find the job again on a service. By default it has none.</summary>
    public string? Name { get; init; }

    /// <summary>Up to 32 tags, each a key and a value, by which to find the job again on a service. By default it has none.</summary>
    public Dictionary<string, string?>? Tags { get; init; }

    /// <summary>Whether <see cref="ToOptions(Network)"/> needs the network.</summary>
    internal virtual bool NamesNodes => false;

    /// <summary>The start that <see cref="Levels"/> gives, matched to the network if <see cref="LevelNodes"/> names its nodes.</summary>
    public Hierarchy? StartOn(Network? network)
    {
        var start = Levels is null ? null : Hierarchy.FromLevels(Levels);
        if (LevelNodes is null)
        {
            return start;
        }

        FitOptions.Require(start is not null, "levelNodes is given, but levels is not. Give both, or neither.");
        FitOptions.Require(LevelNodes.All(name => name is not null), "levelNodes holds a null. Give the name of each node.");

        // The same nodes under other names can only be meant by position.
        var isRenamed = LevelNodes.Length == network!.NodeCount && !LevelNodes.Intersect(network.NodeNames).Any();
        return isRenamed ? start : start!.CarryTo(network, LevelNodes, UseTypes);
    }

    /// <summary>The options with all that refers to nodes by name.</summary>
    public virtual JobOptions ToOptions(Network network) => ToOptions();

    /// <summary>Chooses a seed if there is none.</summary>
    public JobOptions ToOptions()
    {
        var search = new FitOptions
        {
            ModelOptions = ModelOptions,
            Effort = Effort,
            Restarts = Restarts ?? 1,
            MinGroups = MinGroups,
            MaxGroups = MaxGroups,
            Seed = Seed ?? Random.Shared.Next(),
        };
        return OptionsOfKind(search) with { Threads = Threads, TimeLimitSeconds = TimeLimitSeconds, StartFrom = StartFrom, StartIsGiven = Levels is not null };
    }

    protected abstract JobOptions OptionsOfKind(FitOptions search);
}
