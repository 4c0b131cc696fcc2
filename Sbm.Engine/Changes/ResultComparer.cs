using Sbm.Engine.Explanation;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Changes;

/// <summary>Sets the divisions of two results side by side, by the names of their nodes.</summary>
internal static class ResultComparer
{
    /// <exception cref="InvalidInputException">The networks share no name, or a shared name is not that of one node in each.</exception>
    public static AgreementResult Compare(FittedNetwork own, Division ofOwn, FittedNetwork other, Division ofOther, CancellationToken cancellation)
    {
        var (here, there) = SharedNodes(own.Network.NodeNames, other.Network.NodeNames);
        int[] now = [.. here.Select(node => ofOwn.Membership[node])], before = [.. there.Select(node => ofOther.Membership[node])];
        var matched = Renumbering.Apply(Renumbering.Match(before, now, ofOwn.Count), ofOwn.Membership, firstFree: ofOther.Count);
        var table = new CrossTable(now.Zip(before));
        var test = new ChangeTest(SharedPart.Of(own, ofOwn, here), SharedPart.Of(other, ofOther, there), cancellation);
        return new AgreementResult
        {
            SharedNodes = here.Length,
            AdjustedMutualInformation = table.AdjustedMutualInformation(),
            AdjustedRandIndex = table.AdjustedRandIndex(),
            MatchedMembership = matched,
            Movers = [.. here.Zip(before, (node, from) => new Mover(own.Network.NodeNames[node], from, matched[node])).Where(mover => mover.From != mover.To)],
            BitsLost = test.BitsLost(),
            BitsSavedByChange = test.BitsSavedByChange(),
        };
    }

    /// <summary>The number of each shared node in both networks.</summary>
    private static (int[] Here, int[] There) SharedNodes(IReadOnlyList<string> own, IReadOnlyList<string> other)
    {
        var all = Enumerable.Range(0, own.Count);
        if (own.SequenceEqual(other))
        {
            return ([.. all], [.. all]);
        }

        var (inOwn, inOther) = (new NodeFinder(own), new NodeFinder(other));
        int[] here = [.. all.Where(node => inOther.Find(own[node]) != NodeFinder.None)];
        if (here.Length == 0)
        {
            throw new InvalidInputException("no-shared-nodes", $"The two results have no node in common: one has '{own[0]}', the other '{other[0]}'. "
                + "Nodes are matched by their exact names.");
        }

        bool IsAmbiguous(string name) => inOwn.Find(name) == NodeFinder.Several || inOther.Find(name) == NodeFinder.Several;
        return here.Select(node => own[node]).FirstOrDefault(IsAmbiguous) is { } twice
            ? throw new InvalidInputException(
                "ambiguous-node", $"Several nodes are named '{twice}', so they cannot be matched. Give each node a name of its own.")
            : (here, [.. here.Select(node => inOther.Find(own[node]))]);
    }
}
