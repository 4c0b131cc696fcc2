using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;
using Sbm.Engine.Search;

namespace Sbm.Jobs.Kinds;

/// <summary>
/// What a job is to do. Each kind derives from <see cref="StagedJob"/> or <see cref="ParentJob"/>.
/// Properties that can be set are stored as JSON, so their names are part of the stored format.
/// </summary>
internal abstract record JobOptions
{
    /// <summary>The most threads at once, over all workers.</summary>
    public int? Threads { get; init; }

    public double? TimeLimitSeconds { get; init; }

    /// <summary>The job from whose result the starting hierarchy was copied.</summary>
    public Guid? StartFrom { get; init; }

    /// <summary>Whether the request itself held a starting hierarchy, which is not kept once the job has ended.</summary>
    public bool StartIsGiven { get; init; }

    internal abstract JobKind Kind { get; }

    /// <summary>How the job, or each of its children, searches.</summary>
    internal abstract FitOptions Search { get; }

    /// <summary>How the job, or each of its children, runs chains. Null if it runs none.</summary>
    internal virtual SampleOptions? Sampling => null;

    /// <summary>The model that was asked for. A result holds the one that was used.</summary>
    internal ModelOptions Model => Search.ModelOptions;

    /// <summary>A starting hierarchy is large, so it is stored apart, as a blob, and put back here.</summary>
    public abstract JobOptions StartingAt(Hierarchy? start);

    /// <summary>Whatever else is too large for the JSON, as a blob. Null if there is nothing.</summary>
    public virtual byte[]? WriteInput() => null;

    /// <summary>Puts back what <see cref="WriteInput"/> gave.</summary>
    public virtual JobOptions WithInput(byte[] input) => this;

    /// <summary>Checks the options, and fixes the defaults that depend on the network's size.</summary>
    public abstract JobOptions Resolve(NetworkSize size);

    /// <summary>Makes the checks that need the network itself: those of weights, layers and types.</summary>
    public virtual void Validate(Network network) => Search.Validate(network);
}
