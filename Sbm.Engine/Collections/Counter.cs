using System.Runtime.CompilerServices;

namespace Sbm.Engine.Collections;

/// <summary>Sums positive counts by small integer key. Listing and clearing cost only the keys in use.</summary>
internal sealed class Counter
{
    private int[] counts = [];
    private int[] keys = [];
    private int keyCount;

    /// <summary>The keys in use, in order of first appearance.</summary>
    public ReadOnlySpan<int> Keys => keys.AsSpan(0, keyCount);

    /// <summary>The count of every key, zero or not.</summary>
    public ReadOnlySpan<int> Counts => counts;

    public int this[int key] => counts[key];

    /// <summary>Lists the keys in use with their counts, at the start of a buffer.</summary>
    public Span<Entry> CopyTo(Span<Entry> buffer)
    {
        for (var index = 0; index < keyCount; index++)
        {
            buffer[index] = new Entry(keys[index], counts[keys[index]]);
        }

        return buffer[..keyCount];
    }

    /// <summary>Empties the counter and makes room for keys below <paramref name="keyLimit"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reset(int keyLimit)
    {
        var cells = counts;
        foreach (var key in Keys)
        {
            cells[key] = 0;
        }

        keyCount = 0;
        if (cells.Length < keyLimit)
        {
            counts = new int[keyLimit];
            keys = new int[keyLimit + 1];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int key, int count)
    {
        // Whether a key is new cannot be predicted, so it is written either way and kept without a branch.
        ref var cell = ref counts[key];
        keys[keyCount] = key;
        keyCount += cell == 0 ? 1 : 0;
        cell += count;
    }
}
