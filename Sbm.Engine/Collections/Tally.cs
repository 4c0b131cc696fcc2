using System.Runtime.InteropServices;

namespace Sbm.Engine.Collections;

/// <summary>
/// A growing histogram for each row. A row is a linked list with its latest key in front, so counting a node or a pair
/// that has not moved since the last draw takes one comparison.
/// </summary>
internal sealed class Tally(int rowCount)
{
    /// <summary>Link 0 is never used, so that it can end a list.</summary>
    private const int End = 0;

    private readonly int[] heads = new int[rowCount];
    private readonly List<Link> entries = [default];

    public static Tally From(SparseCounts counts)
    {
        var tally = new Tally(counts.RowCount);
        for (var row = 0; row < counts.RowCount; row++)
        {
            foreach (var cell in counts[row])
            {
                tally.Prepend(row, cell.Key, cell.Count);
            }
        }

        return tally;
    }

    public void Count(int row, long key)
    {
        var all = CollectionsMarshal.AsSpan(entries);
        var previous = End;
        for (var index = heads[row]; index != End; (previous, index) = (index, all[index].Next))
        {
            ref var entry = ref all[index];
            if (entry.Key == key)
            {
                entry.Count++;
                if (previous != End)
                {
                    (all[previous].Next, entry.Next, heads[row]) = (entry.Next, heads[row], index);
                }

                return;
            }
        }

        Prepend(row, key, 1);
    }

    public SparseCounts ToCounts() => SparseCounts.Build(heads.Length, (row, listed) =>
    {
        for (var index = heads[row]; index != End; index = entries[index].Next)
        {
            listed.Add(new SparseCounts.Cell(entries[index].Key, entries[index].Count));
        }
    });

    private void Prepend(int row, long key, int count)
    {
        entries.Add(new Link { Key = key, Count = count, Next = heads[row] });
        heads[row] = entries.Count - 1;
    }

    private struct Link
    {
        public long Key;
        public int Count;
        public int Next;
    }
}
