using System.Runtime.CompilerServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.State;

/// <summary>
/// The kinds that some edges have. Prices go through these alone, so a network with a thousand layers costs no more
/// than its edges. Where there is only one kind, the set always holds it.
/// </summary>
internal sealed class KindSet
{
    private readonly Counter kinds = new();
    private readonly int kindCount;

    public KindSet(Ports ports)
    {
        kindCount = ports.KindCount;
        kinds.Reset(kindCount);
        if (kindCount == 1)
        {
            Add(0);
        }
    }

    public ReadOnlySpan<int> Kinds => kinds.Keys;

    /// <summary>Whether it has to be filled at all.</summary>
    public bool Varies => kindCount > 1;

    public void Clear() => kinds.Reset(kindCount);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int kind) => kinds.Add(kind, 1);
}
