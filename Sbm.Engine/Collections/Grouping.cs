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

    /// <summary>Where a set begins in <see cref="Items"/>.</summary>
    public int StartOf(int set) => offsets[set];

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

    /// <summary>Numbers the sets from 0 in order of first appearance, and returns how many there are.</summary>
    public static int Renumber(int[] setOf)
    {
        var (numbersFromOne, count) = (new int[setOf.Max() + 1], 0);
        foreach (ref var set in setOf.AsSpan())
        {
            ref var number = ref numbersFromOne[set];
            set = (number = number == 0 ? ++count : number) - 1;
        }

        return count;
    }

    /// <summary>The number of items in each set.</summary>
    public static int[] Sizes(int[] setOf)
    {
        var sizes = new int[setOf.Max() + 1];
        foreach (var set in setOf)
        {
            sizes[set]++;
        }

        return sizes;
    }

    /// <summary>For each item, a number that it shares with those that lie in the same set of both divisions.</summary>
    public static int[] Intersect(ReadOnlySpan<int> one, ReadOnlySpan<int> other)
    {
        OrderedDictionary<long, int> pieces = new(PairKey.Comparer);
        var pieceOf = new int[one.Length];
        for (var item = 0; item < pieceOf.Length; item++)
        {
            pieces.TryAdd(PairKey.Of(one[item], other[item]), 0, out pieceOf[item]);
        }

        return pieceOf;
    }

    /// <summary>For each item, the value of its set.</summary>
    public static int[] ValuesOfItems(ReadOnlySpan<int> ofSets, ReadOnlySpan<int> setOf)
    {
        var values = new int[setOf.Length];
        for (var item = 0; item < values.Length; item++)
        {
            values[item] = ofSets[setOf[item]];
        }

        return values;
    }

    /// <summary>The numbers from 0 to <paramref name="count"/> − 1.</summary>
    public static int[] Identity(int count) => [.. Enumerable.Range(0, count)];
}
