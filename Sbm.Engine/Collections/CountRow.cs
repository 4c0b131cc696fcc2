using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Sbm.Engine.Collections;

/// <summary>A view of one row of a <see cref="CountTable"/>, valid until the table changes.</summary>
internal readonly ref struct CountRow
{
    /// <summary>A dense row is padded to a multiple of this, so that it can be scanned a vector at a time.</summary>
    public const int Alignment = 8;

    /// <summary>A hashed row has at least so many cells.</summary>
    public const int CellsPerVector = 4;

    private readonly ReadOnlySpan<int> dense;
    private readonly ReadOnlySpan<Entry> hashed;

    public CountRow(ReadOnlySpan<int> dense) => this.dense = dense;

    public CountRow(ReadOnlySpan<Entry> hashed) => this.hashed = hashed;

    /// <summary>The counts by key, or nothing if the row is hashed.</summary>
    public ReadOnlySpan<int> Dense => dense;

    /// <summary>The cells of a row that is not dense, for <see cref="Find"/>.</summary>
    public ReadOnlySpan<Entry> Hashed => hashed;

    public int this[int key]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)key < (uint)dense.Length ? dense[key] : CountIn(hashed, key);
    }

    /// <summary>
    /// The count of a key in a hashed row. How long a probe lasts cannot be predicted, so a vector looks at several cells at once,
    /// among which nearly every probe ends.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountIn(ReadOnlySpan<Entry> cells, int key)
    {
        var home = Home(key, cells.Length);
        var start = Math.Min(home, cells.Length - CellsPerVector);
        var window = Vector256.Create(MemoryMarshal.Cast<Entry, int>(cells.Slice(start, CellsPerVector)));

        // Two bits for each cell: whether it has the key, and whether its count is 0. Either ends the probe.
        var ends = Vector256.Equals(window, Vector256.Create((long)(uint)key).AsInt32()).ExtractMostSignificantBits() >> (2 * (home - start));
        return cells[ends != 0 ? home + (BitOperations.TrailingZeroCount(ends) >> 1) : Find(cells, key)].Count;
    }

    /// <summary>The cell that holds the key, or the empty one where it would go.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Find(ReadOnlySpan<Entry> cells, int key)
    {
        var index = Home(key, cells.Length);
        while (cells[index].Count != 0 && cells[index].Key != key)
        {
            index = (index + 1) & (cells.Length - 1);
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Home(int key, int length) => (int)(((ulong)((uint)key * 0x9E3779B9u) * (uint)length) >> 32);

    /// <summary>Lists the non-zero cells in a buffer that is longer than the table is wide.</summary>
    public Span<Entry> CopyTo(Span<Entry> buffer)
    {
        var count = 0;
        foreach (var cell in hashed)
        {
            buffer[count] = cell;
            count += cell.Count != 0 ? 1 : 0;
        }

        for (var start = 0; start < dense.Length; start += 64)
        {
            for (var occupied = Occupied(dense[start..]); occupied != 0; occupied &= occupied - 1)
            {
                var key = start + BitOperations.TrailingZeroCount(occupied);
                buffer[count++] = new Entry(key, dense[key]);
            }
        }

        return buffer[..count];
    }

    /// <summary>A bit for each of the first 64 cells that is not zero. Most are, and vectors skip them eight at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Occupied(ReadOnlySpan<int> cells)
    {
        var bits = 0UL;
        for (var start = 0; start < Math.Min(64, cells.Length); start += Alignment)
        {
            bits |= (ulong)Vector256.GreaterThan(Vector256.Create(cells[start..]), Vector256<int>.Zero).ExtractMostSignificantBits() << start;
        }

        return bits;
    }
}
