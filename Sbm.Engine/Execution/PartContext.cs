namespace Sbm.Engine.Execution;

/// <summary>What one part of a computation is handed, since the engine has no clock, storage or scheduler of its own.</summary>
internal sealed record PartContext
{
    /// <summary>The threads that the part may use now. It asks again often, so its share can change while it runs.</summary>
    public Func<int> Threads { get; init; } = () => 1;

    /// <summary>Takes the progress of this part alone.</summary>
    public Action<RunProgress>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Asks for the best output so far. A part that starts after it fired returns at once.</summary>
    public CancellationToken StopEarly { get; init; }

    public ICheckpointStore? Checkpoints { get; init; }

    /// <summary>Whether the part would begin only after the time is up. Unless it is the first of its stage, its output is then empty.</summary>
    public bool IsTooLateFor(int part) => part > 0 && StopEarly.IsCancellationRequested && Checkpoints?.Load() is null;
}

/// <summary>Keeps a part's latest checkpoint. A part that resumes from one gives the output of an undisturbed run.</summary>
internal interface ICheckpointStore
{
    /// <summary>Asked at every point where a checkpoint is possible.</summary>
    bool IsDue { get; }

    byte[]? Load();

    void Save(byte[] checkpoint);
}
