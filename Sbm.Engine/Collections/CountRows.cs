using System.Runtime.InteropServices;

namespace Sbm.Engine.Collections;

/// <summary>A sparse matrix of counts, filled row after row.</summary>
internal sealed class CountRows(int rowCount, int width)
{
    private readonly List<int> starts = new(rowCount + 1) { 0 };
    private readonly List<Entry> entries = new(rowCount);

    public int Width => width;

    public int EntryCount => entries.Count;

    public ReadOnlySpan<Entry> this[int row] => CollectionsMarshal.AsSpan(entries)[starts[row]..starts[row + 1]];

    /// <summary>Adds to the row that is being filled a key that it does not have yet.</summary>
    public void Add(int key, int count) => entries.Add(new Entry(key, count));

    public void EndRow() => starts.Add(entries.Count);

    /// <summary>A row for each set, with the sums of the rows in it.</summary>
    public CountRows SumBy(Grouping sets)
    {
        var (sums, counter) = (new CountRows(sets.SetCount, width), new Counter());
        for (var set = 0; set < sets.SetCount; set++)
        {
            counter.Reset(width);
            foreach (var row in sets[set])
            {
                foreach (var (key, count) in this[row])
                {
                    counter.Add(key, count);
                }
            }

            foreach (var key in counter.Keys)
            {
                sums.Add(key, counter[key]);
            }

            sums.EndRow();
        }

        return sums;
    }
}
