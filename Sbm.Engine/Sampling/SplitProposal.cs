using Sbm.Engine.State;

namespace Sbm.Engine.Sampling;

/// <summary>
/// Proposes how to divide the members of one or two groups, with two anchors kept apart, and gives the exact
/// probability of any division. A scan puts each member on a side by its cost, and only the last scan is counted. For a
/// few members that is the only one (Dahl and Newcomb, 2022). More get a scan before it, to a launch state that does not
/// depend on the present division (Jain and Neal, 2004).
/// </summary>
internal sealed class SplitProposal(ChainState chain, int fewestToLaunch)
{
    private const int Anchors = 2;

    private readonly Bisection bisection = new(chain.State);

    private int[] items = [];
    private int[] launch = [];
    private int level;

    public Bisection Division => bisection;

    /// <summary>Builds the launch state, with the first anchor on side 0 and the second on side 1.</summary>
    public void Launch(int levelIndex, int firstAnchor, int secondAnchor)
    {
        level = levelIndex;
        var groupOf = chain.State[level].GroupOf;
        if (items.Length < groupOf.Length)
        {
            (items, launch) = (new int[groupOf.Length], new int[groupOf.Length]);
        }

        (items[0], items[1]) = (firstAnchor, secondAnchor);
        var count = AddOthers(groupOf[firstAnchor], Anchors);
        if (groupOf[secondAnchor] != groupOf[firstAnchor])
        {
            count = AddOthers(groupOf[secondAnchor], count);
        }

        // The order must not give the present division away.
        chain.Random.Shuffle(items.AsSpan(Anchors, count - Anchors));
        bisection.Load(level, items.AsSpan(0, count));
        PlaceAnchors();
        if (count < fewestToLaunch)
        {
            return;
        }

        Scan(toPresent: false);
        for (var member = 0; member < count; member++)
        {
            launch[member] = bisection.SideOf(member);
        }
    }

    /// <summary>Draws a division from the launch state, leaves it in <see cref="Division"/>, and returns its ln probability.</summary>
    public double Draw() => Scan(toPresent: false);

    /// <summary>The ln probability that <see cref="Draw"/> would give the anchors' two groups as they now are, or −∞ once that is sure to be below the floor.</summary>
    public double LnProbabilityOfPresent(double floor = double.NegativeInfinity) => Scan(toPresent: true, Math.Exp(floor));

    public void ReturnToLaunch()
    {
        if (bisection.Count < fewestToLaunch)
        {
            bisection.Clear();
            PlaceAnchors();
            return;
        }

        for (var member = Anchors; member < bisection.Count; member++)
        {
            if (bisection.SideOf(member) != launch[member])
            {
                bisection.Assign(member, launch[member]);
            }
        }
    }

    private void PlaceAnchors()
    {
        bisection.Assign(0, 0);
        bisection.Assign(1, 1);
    }

    private double Scan(bool toPresent, double floor = 0)
    {
        var groupOf = chain.State[level].GroupOf;

        // A proposal sharper than the posterior at β = 1 would make most reverse moves impossible.
        var beta = Math.Min(chain.Beta, 1);
        var (lnProbability, probability) = (0.0, 1.0);
        for (var member = Anchors; member < bisection.Count; member++)
        {
            // The clamp keeps every division possible, and the running product from underflowing between logarithms.
            var odds = Math.Exp(Math.Clamp(-beta * bisection.Weigh(member), -30, 30));
            var second = toPresent ? groupOf[items[member]] == groupOf[items[1]] : chain.Random.NextDouble() * (1 + odds) < odds;
            bisection.Put(member, second ? 1 : 0);
            probability *= (second ? odds : 1) / (1 + odds);
            if (probability < floor)
            {
                return double.NegativeInfinity;
            }

            if (probability < 1e-200)
            {
                (lnProbability, probability) = (lnProbability + Math.Log(probability), 1);
            }
        }

        return lnProbability + Math.Log(probability);
    }

    private int AddOthers(int group, int count)
    {
        foreach (var item in chain.Members(level, group))
        {
            if (item != items[0] && item != items[1])
            {
                items[count++] = item;
            }
        }

        return count;
    }
}
