using System.Runtime.CompilerServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.State;

/// <summary>
/// The kinds that some edges have. Prices go through these alone, so a network with a thousand layers costs no more
/// than its edges. Where there is only one kind, the set holds it without being filled.
/// </summary>
internal readonly struct KindSet
{
    private readonly Counter kinds = new();
    private readonly int kindCount;

    public KindSet(Ports ports)
    {
        kindCount = ports.KindCount;
        kinds.Reset(kindCount);
    }

    public ReadOnlySpan<int> Kinds
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Varies ? kinds.Keys : [0];
    }

    /// <summary>Whether it has to be filled at all.</summary>
    public bool Varies => kindCount > 1;

    public void Clear() => kinds.Reset(kindCount);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int kind) => kinds.Add(kind, 1);
}
