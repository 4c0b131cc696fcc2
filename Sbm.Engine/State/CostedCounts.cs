using Sbm.Engine.Collections;

namespace Sbm.Engine.State;

/// <summary>
/// A group's counts, one for each channel or histogram, each with a <paramref name="cost"/> that depends on the group's size
/// and is 0 for a count of 0. Any move changes the size, and so every cost. Among hundreds of layers most counts are equal,
/// so there the sum goes over their distinct values.
/// </summary>
internal sealed class CostedCounts(int width, Func<int, int, double> cost)
{
    private const int MostSummedOneByOne = 32;

    private readonly int[] counts = new int[width];

    // Each value above 0 that occurs, and how often.
    private readonly List<Entry> values = [];

    private bool IsWide => counts.Length > MostSummedOneByOne;

    public void Clear()
    {
        Array.Clear(counts);
        values.Clear();
    }

    public void Shift(Counter moved, int sign)
    {
        foreach (var key in moved.Keys)
        {
            var before = counts[key];
            counts[key] += sign * moved[key];
            if (IsWide)
            {
                Tally(before, -1);
                Tally(counts[key], +1);
            }
        }
    }

    /// <summary>The sum of the costs at a size, if the moved counts came (sign +1), went (−1) or did neither (0).</summary>
    public double Sum(int size, Counter moved, int sign)
    {
        var sum = 0.0;
        if (!IsWide)
        {
            for (var key = 0; key < counts.Length; key++)
            {
                sum += cost(size, counts[key] + (sign * moved[key]));
            }

            return sum;
        }

        foreach (var (value, times) in values)
        {
            sum += times * cost(size, value);
        }

        foreach (var key in sign == 0 ? [] : moved.Keys)
        {
            sum += cost(size, counts[key] + (sign * moved[key])) - cost(size, counts[key]);
        }

        return sum;
    }

    private void Tally(int value, int change)
    {
        if (value == 0)
        {
            return;
        }

        var place = 0;
        while (place < values.Count && values[place].Key != value)
        {
            place++;
        }

        if (place == values.Count)
        {
            values.Add(new Entry(value, change));
        }
        else if (values[place].Count + change == 0)
        {
            values.RemoveAt(place);
        }
        else
        {
            values[place] = new Entry(value, values[place].Count + change);
        }
    }
}
