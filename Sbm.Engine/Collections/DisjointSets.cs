namespace Sbm.Engine.Collections;

/// <summary>Union–find over the numbers from 0.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parents = Grouping.Identity(count);

    public int Find(int element)
    {
        while (parents[element] != element)
        {
            element = parents[element] = parents[parents[element]];
        }

        return element;
    }

    public void Attach(int root, int newRoot) => parents[root] = newRoot;

    /// <summary>The root of each element.</summary>
    public int[] Roots()
    {
        var roots = new int[parents.Length];
        for (var element = 0; element < roots.Length; element++)
        {
            roots[element] = Find(element);
        }

        return roots;
    }

    /// <summary>Makes the sets of two items one, under the lower root.</summary>
    public void Join(int one, int other)
    {
        var (first, second) = (Find(one), Find(other));
        Attach(Math.Max(first, second), Math.Min(first, second));
    }
}
