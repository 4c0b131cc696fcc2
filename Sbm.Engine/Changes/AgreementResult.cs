using static System.FormattableString;
using static Sbm.Engine.Words;

namespace Sbm.Engine.Changes;

/// <summary>How far the groups of a result agree with those of another, over the nodes that both have.</summary>
public sealed record AgreementResult
{
    internal AgreementResult()
    {
    }

    /// <summary>The number of names that both networks have.</summary>
    public int SharedNodes { get; internal init; }

    /// <summary>It is 1 for the same groups, and near 0 by chance. The nodes in no community count as one more.</summary>
    public double AdjustedMutualInformation { get; internal init; }

    /// <summary>The same for pairs of nodes, after Hubert and Arabie, J. Classif. 2, 193 (1985).</summary>
    public double AdjustedRandIndex { get; internal init; }

    /// <summary>This result's group of each of its nodes, under the number of the other's matching group. A group with no match has a new number.</summary>
    public IReadOnlyList<int> MatchedMembership { get; internal init; } = [];

    /// <summary>The shared nodes whose number then differs: from that in the other result, to that in this one.</summary>
    public IReadOnlyList<Mover> Movers { get; internal init; } = [];

    /// <summary>How many more bits this network of the shared nodes takes under the other's groups than under its own.</summary>
    public double BitsLost { get; internal init; }

    /// <summary>How many fewer bits both networks take with their own groups, differences included, than with one set of groups for both.</summary>
    public double BitsSavedByChange { get; internal init; }

    /// <summary>Whether the difference is more than noise and the search would give: the change has odds of at least 100 to 1.</summary>
    public bool Changed => BitsSavedByChange > Math.Log2(100);

    /// <summary>The finding in plain sentences.</summary>
    public string Summary => Paragraph(
        $"The two results share {Count(SharedNodes, "node")}, of which {(Movers.Count == 0 ? "none" : Whole(Movers.Count))} changed group.",
        Invariant($"Their agreement is {AdjustedMutualInformation:0.00}, where chance gives 0 and a perfect match 1."),
        Movers.Count == 0 ? null
        : Changed ? $"The difference is more than noise: separate groups describe the two networks in {Bits(BitsSavedByChange)} fewer{Odds(BitsSavedByChange)}."
        : "The difference may be mere noise: one set of groups describes both networks about as briefly, or more so.");
}
