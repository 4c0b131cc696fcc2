namespace Sbm.Engine.Collections;

/// <summary>Items sorted into numbered sets, each set contiguous in one array.</summary>
internal sealed class Grouping
{
    private readonly int[] offsets;
    private readonly int[] members;

    /// <summary>Puts each item into the set <c>setOf[item]</c>, keeping their order.</summary>
    public Grouping(ReadOnlySpan<int> items, ReadOnlySpan<int> setOf, int setCount)
    {
        SetCount = setCount;
        offsets = new int[setCount + 2];
        members = new int[items.Length];
        foreach (var item in items)
        {
            offsets[setOf[item] + 2]++;
        }

        for (var set = 2; set < offsets.Length; set++)
        {
            offsets[set] += offsets[set - 1];
        }

        foreach (var item in items)
        {
            members[offsets[setOf[item] + 1]++] = item;
        }
    }

    private Grouping(int[] offsets, int[] members) => (this.offsets, this.members, SetCount) = (offsets, members, members.Length);

    public int SetCount { get; }

    /// <summary>The items of all sets, one set after another.</summary>
    public ReadOnlySpan<int> Items => members;

    public Span<int> this[int set] => members.AsSpan(offsets[set], offsets[set + 1] - offsets[set]);

    /// <summary>Each item in a set of its own.</summary>
    public static Grouping Singles(ReadOnlySpan<int> items) => new(Identity(items.Length + 1), items.ToArray());

    /// <summary>For each group of a partition, a value that all its items share.</summary>
    public static int[] SharedValues(ReadOnlySpan<int> ofItems, ReadOnlySpan<int> groupOf, int groupCount)
    {
        var ofGroups = new int[groupCount];
        for (var item = 0; item < groupOf.Length; item++)
        {
            ofGroups[groupOf[item]] = ofItems[item];
        }

        return ofGroups;
    }

    /// <summary>The numbers from 0 to <paramref name="count"/> − 1.</summary>
    public static int[] Identity(int count) => [.. Enumerable.Range(0, count)];
}
