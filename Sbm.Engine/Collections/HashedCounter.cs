using System.Numerics;

namespace Sbm.Engine.Collections;

/// <summary>
/// Sums a few positive counts by key, where the keys lie so far apart that a <see cref="Counter"/> would wait for memory at each.
/// </summary>
internal sealed class HashedCounter
{
    /// <summary>In so many cells few keys collide, and all stay in the cache.</summary>
    private const int FewestCells = 4096;

    private Entry[] cells = [];
    private int[] places = [];
    private Entry[] sums = [];

    /// <summary>Each key once with its sum, in order of first appearance. Valid until the next call.</summary>
    public ReadOnlySpan<Entry> Sum(ReadOnlySpan<Entry> entries)
    {
        if (places.Length <= entries.Length)
        {
            cells = new Entry[Math.Max(FewestCells, BitOperations.RoundUpToPowerOf2(4 * (uint)entries.Length))];
            (places, sums) = (new int[cells.Length / 2], new Entry[cells.Length / 2]);
        }

        var (table, used, count) = (cells, places, 0);
        foreach (var entry in entries)
        {
            var place = CountRow.Home(entry.Key, table.Length);
            while ((table[place].Count != 0) & (table[place].Key != entry.Key))
            {
                place = (place + 1) & (table.Length - 1);
            }

            used[count] = place;
            count += table[place].Count == 0 ? 1 : 0;
            table[place] = entry with { Count = table[place].Count + entry.Count };
        }

        var result = sums.AsSpan(0, count);
        for (var index = 0; index < result.Length; index++)
        {
            result[index] = table[used[index]];
            table[used[index]] = default;
        }

        return result;
    }
}
