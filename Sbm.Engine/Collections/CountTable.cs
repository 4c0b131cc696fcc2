using System.Runtime.CompilerServices;

namespace Sbm.Engine.Collections;

/// <summary>
/// A matrix of non-negative counts with constant-time access. It is a plain array while that costs little more
/// than its entries would, and otherwise a small open-addressed table for each row.
/// </summary>
internal sealed class CountTable
{
    private const int DenseCellsPerEntry = 24;
    private const int AlwaysDenseCells = 1 << 14;
    private const int MostDenseCells = 1 << 25;

    private readonly int stride;
    private readonly int[]? dense;
    private readonly SlabPool<Entry> pool = null!;
    private readonly (Slab Slab, int Used)[] hashedRows = [];

    public CountTable(int rowCount, int width, int expectedEntries)
    {
        RowCount = rowCount;
        Width = width;
        stride = Math.Max(1, (width + CountRow.Alignment - 1) / CountRow.Alignment) * CountRow.Alignment;
        if ((long)rowCount * stride <= Math.Clamp((long)DenseCellsPerEntry * expectedEntries, AlwaysDenseCells, MostDenseCells))
        {
            dense = new int[rowCount * stride];
            return;
        }

        pool = new SlabPool<Entry>((int)Math.Min(Array.MaxLength, (4L * expectedEntries) + (4L * rowCount)));
        hashedRows = new (Slab, int)[rowCount];
        foreach (ref var row in hashedRows.AsSpan())
        {
            row.Slab = pool.Rent(CountRow.CellsPerVector);
        }
    }

    public int RowCount { get; }

    public int Width { get; }

    public CountRow this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => dense is null ? new CountRow(pool[hashedRows[row].Slab]) : new CountRow(dense.AsSpan(row * stride, stride));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int row, int key, int change)
    {
        if (dense is null)
        {
            AddHashed(row, key, change);
        }
        else
        {
            dense[(row * stride) + key] += change;
        }
    }

    public void AddAll(int row, ReadOnlySpan<Entry> entries)
    {
        if (dense is null)
        {
            Reserve(ref hashedRows[row], hashedRows[row].Used + entries.Length);
        }

        foreach (var (key, count) in entries)
        {
            Add(row, key, count);
        }
    }

    /// <summary>Lists a row's non-zero cells in the caller's buffer, which grows if it must.</summary>
    public Span<Entry> Entries(int row, ref Entry[] buffer)
    {
        MakeRoom(ref buffer);
        return this[row].CopyTo(buffer);
    }

    /// <summary>Likewise for a stretch of keys, by reading the stretch or the row, whichever is shorter.</summary>
    public Span<Entry> Entries(int row, int firstKey, int keyCount, ref Entry[] buffer)
    {
        var cells = this[row];
        var count = 0;
        if (cells.Dense.IsEmpty && cells.Hashed.Length < keyCount)
        {
            foreach (var cell in Entries(row, ref buffer))
            {
                buffer[count] = cell;
                count += (uint)(cell.Key - firstKey) < keyCount ? 1 : 0;
            }

            return buffer.AsSpan(0, count);
        }

        MakeRoom(ref buffer);
        for (var key = firstKey; key < firstKey + keyCount; key++)
        {
            buffer[count] = new Entry(key, cells[key]);
            count += buffer[count].Count != 0 ? 1 : 0;
        }

        return buffer.AsSpan(0, count);
    }

    public CountTable Enlarged(int rowCount, int width)
    {
        Entry[] buffer = [];
        var larger = new CountTable(rowCount, width, Enumerable.Range(0, RowCount).Sum(row => Entries(row, ref buffer).Length));
        for (var row = 0; row < RowCount; row++)
        {
            larger.AddAll(row, Entries(row, ref buffer));
        }

        return larger;
    }

    private void MakeRoom(ref Entry[] buffer)
    {
        if (buffer.Length <= Width)
        {
            buffer = new Entry[Width + 1];
        }
    }

    private void AddHashed(int row, int key, int change)
    {
        ref var header = ref hashedRows[row];
        var cells = pool[header.Slab];
        var index = CountRow.Find(cells, key);
        var before = cells[index].Count;
        cells[index] = new Entry(key, before + change);
        if (before == 0 && change != 0)
        {
            Reserve(ref header, ++header.Used);
        }
        else if (before != 0 && before + change == 0)
        {
            header.Used--;
            CloseGap(cells, index);
        }
    }

    /// <summary>Keeps a row at most half full.</summary>
    private void Reserve(ref (Slab Slab, int Used) header, int entries)
    {
        if (2 * entries <= header.Slab.Length)
        {
            return;
        }

        var slab = pool.Rent(2 * entries);
        var cells = pool[slab];
        foreach (var entry in pool[header.Slab])
        {
            if (entry.Count != 0)
            {
                cells[CountRow.Find(cells, entry.Key)] = entry;
            }
        }

        pool.Return(header.Slab);
        header.Slab = slab;
    }

    /// <summary>Shifts back the entries that had probed past a cell that is now empty, so that they are still found.</summary>
    private static void CloseGap(Span<Entry> cells, int gap)
    {
        var mask = cells.Length - 1;
        for (var index = (gap + 1) & mask; cells[index].Count != 0; index = (index + 1) & mask)
        {
            if (((index - CountRow.Home(cells[index].Key, cells.Length)) & mask) >= ((index - gap) & mask))
            {
                cells[gap] = cells[index];
                cells[index] = default;
                gap = index;
            }
        }
    }
}
