namespace Sbm.Engine.Posterior.Chains;

internal enum RoundKind
{
    /// <summary>Each runner starts a chain and burns it in, so that there is a reference to align draws to.</summary>
    WarmUp,

    /// <summary>Each runner's chain goes on, and all that it has done so far becomes its burn-in.</summary>
    Lengthen,

    /// <summary>Each runner runs further chains from start to end.</summary>
    AddChains,

    /// <summary>Nothing is left to do.</summary>
    End,
}

/// <summary>What each runner does in one round of a <see cref="PreciseWork"/>.</summary>
/// <param name="Kind">What sort of round it is.</param>
/// <param name="Sweeps">The sweeps in which a chain draws. A new chain makes as many before.</param>
/// <param name="Chains">The chains of each runner.</param>
internal sealed record RoundPlan(RoundKind Kind, int Sweeps, int Chains = 1)
{
    public static RoundPlan Read(BinaryReader reader) => new((RoundKind)reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());

    public void Write(BinaryWriter writer)
    {
        writer.Write((int)Kind);
        writer.Write(Sweeps);
        writer.Write(Chains);
    }
}
