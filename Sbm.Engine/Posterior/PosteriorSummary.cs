using System.Text.Json.Serialization;
using MathNet.Numerics.Statistics;
using Sbm.Engine.Execution;

namespace Sbm.Engine.Posterior;

/// <summary>The posterior in a few numbers.</summary>
/// <param name="Draws">The draws of all chains together. A run that was cut short may have none: its distributions are then empty, and its means are those of the best hierarchy.</param>
/// <param name="MeanBits">Their mean description length.</param>
/// <param name="GroupCounts">The number of groups at each level. Above its top, a draw counts as having one group.</param>
/// <param name="Evidence">Estimates of the evidence, or null unless β was 1 and there are draws.</param>
/// <param name="Diagnostics">Whether the chains can be trusted.</param>
public sealed record PosteriorSummary(int Draws, double MeanBits, IReadOnlyList<GroupCountSummary> GroupCounts, Evidence? Evidence, Diagnostics Diagnostics)
{
    /// <summary>
    /// For each level and each group of the best hierarchy: the probability that two of its nodes share a group in a draw.
    /// It is null for a group of one node, and as a whole if there are no draws to tell by.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<double?>>? Stability { get; init; }
}

/// <summary>The number of groups at one level, over the draws.</summary>
/// <param name="Level">The level, where 1 groups the nodes.</param>
/// <param name="Mean">The mean number of groups.</param>
/// <param name="Sd">Its standard deviation.</param>
/// <param name="Distribution">The share of the draws that had each number of groups.</param>
public sealed record GroupCountSummary(int Level, double Mean, double Sd, IReadOnlyDictionary<int, double> Distribution)
{
    /// <summary>The standard error of the mean, from the spread between chains, or null with fewer than two.</summary>
    public double? StandardError { get; init; }
}

/// <summary>Estimates of ln P(A), the probability of the network summed over all hierarchies, in nats.</summary>
/// <param name="MeanLnJoint">The mean of ln P(A, b) over the draws: a lower bound, if the chains have mixed.</param>
/// <param name="LnEvidenceBethe">The estimate that allows for the ties between adjacent nodes. It is no bound.</param>
/// <param name="LnEvidenceMeanField">The estimate that takes nodes as independent: an upper bound, if the chains have mixed.</param>
/// <param name="Entropies">What each level adds to <paramref name="MeanLnJoint"/>.</param>
/// <param name="LnEvidenceByChain">The Bethe estimate from each chain alone, raised to that chain's lower bound where it falls below it. Chains that were stopped with under half the draws of the longest are left out.</param>
public sealed record Evidence(double MeanLnJoint, double LnEvidenceBethe, double LnEvidenceMeanField, IReadOnlyList<LevelEntropy> Entropies, IReadOnlyList<double> LnEvidenceByChain)
{
    /// <summary>
    /// The figure by which models are compared: the mean of the chains' own estimates. It is near the pooled Bethe estimate if the
    /// chains have mixed. If not, pooling them counts each difference between chains at every node and edge that it touches, and this is steadier.
    /// </summary>
    public double LnEvidence => LnEvidenceByChain.Average();

    /// <summary>The standard error of that mean, or null with one chain. It does not show the bias of the approximation.</summary>
    public double? StandardError =>
        LnEvidenceByChain.Count < 2 ? null : LnEvidenceByChain.StandardDeviation() / Math.Sqrt(LnEvidenceByChain.Count);
}

/// <summary>The entropy of one level given those below it, in nats.</summary>
/// <param name="Level">The level, where 1 groups the nodes.</param>
/// <param name="MeanField">The mean-field estimate.</param>
/// <param name="Bethe">The Bethe estimate, which only level 1 has.</param>
public sealed record LevelEntropy(int Level, double MeanField, double? Bethe);

/// <summary>Whether the chains agree, and how much they tell.</summary>
/// <param name="RHat">The larger R̂ of the description length and the number of groups, or null if neither has one.</param>
/// <param name="Ess">The smaller effective sample size of the two, or null if neither has one.</param>
/// <param name="Converged">Whether the run passed every check.</param>
/// <param name="Advice">The finding in plain words, and what to try next.</param>
/// <param name="Bits">The diagnostics of the description length.</param>
/// <param name="Groups">The diagnostics of the number of groups at the lowest level.</param>
/// <param name="Overlap">The diagnostics of the number of nodes on which a draw agrees with the chains' shared reference.</param>
/// <param name="Acceptance">How often each kind of move was accepted after the burn-in.</param>
public sealed record Diagnostics(double? RHat, double? Ess, bool Converged, string Advice, Mixing Bits, Mixing Groups, Mixing Overlap, IReadOnlyList<MoveAcceptance> Acceptance)
{
    /// <summary>What the probabilities mean. Null in a result of release 0.1.0.</summary>
    public Exploration? Outcome { get; init; }

    /// <summary>The number of chains that have draws.</summary>
    public int? Chains { get; init; }

    /// <summary>The standard error that 99% of the linked pairs stay within, or null with fewer than two chains.</summary>
    public double? Precision { get; init; }

    /// <summary>
    /// Whether 99% of the nodes stay within it too, on their probabilities of their groups. That is asked for where linked nodes
    /// cannot share a group or hardly ever do, as in a two-mode network.
    /// </summary>
    public bool PrecisionCoversNodes { get; init; }

    /// <summary>What the precision holds for, in words.</summary>
    internal string PrecisionSubject =>
        PrecisionCoversNodes ? "nodes' probabilities of their groups" : "linked pairs' probabilities of sharing a group";

    /// <summary>Whether the precision that was asked for was reached, with the number of groups settled. Null if none was asked for.</summary>
    public bool? PrecisionReached { get; init; }
}

/// <summary>What a sample's probabilities mean.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Exploration>))]
public enum Exploration
{
    /// <summary>The run was too short to tell.</summary>
    [JsonStringEnumMemberName("undecided")]
    Undecided = 0,

    /// <summary>Each chain saw what the others saw, so they are the posterior's.</summary>
    [JsonStringEnumMemberName("mixed")]
    Mixed = 1,

    /// <summary>The chains stayed on different peaks. The probabilities repeat, but weigh each peak by how often it was found.</summary>
    [JsonStringEnumMemberName("many-peaks")]
    ManyPeaks = 2,
}

/// <summary>The diagnostics of one quantity. Both are null if it never varied, or if there were too few draws.</summary>
/// <param name="RHat">The rank-normalised split R̂, capped at 100. Near 1 when the chains agree.</param>
/// <param name="Ess">The bulk effective sample size: the number of independent draws that would tell as much.</param>
public sealed record Mixing(double? RHat, double? Ess);

/// <summary>How one kind of move fared.</summary>
/// <param name="Move">Its name: <c>node</c>, <c>merge</c>, <c>split</c>, <c>merge-split</c> or <c>clump</c>.</param>
/// <param name="Proposed">How often it was proposed.</param>
/// <param name="Accepted">How often it was accepted.</param>
public sealed record MoveAcceptance(string Move, long Proposed, long Accepted)
{
    /// <summary>The share of the proposals that were accepted, or 0 if there were none.</summary>
    public double Rate => Proposed == 0 ? 0 : (double)Accepted / Proposed;

    internal static List<MoveAcceptance> Read(BinaryReader reader) =>
        reader.ReadList(() => new MoveAcceptance(reader.ReadString(), reader.ReadInt64(), reader.ReadInt64()));

    internal static void Write(BinaryWriter writer, IReadOnlyList<MoveAcceptance> moves) => writer.WriteList(moves, move =>
    {
        writer.Write(move.Move);
        writer.Write(move.Proposed);
        writer.Write(move.Accepted);
    });

    internal static MoveAcceptance[] Sum(IEnumerable<MoveAcceptance> moves) =>
        [.. moves.GroupBy(move => move.Move, (name, same) => new MoveAcceptance(name, same.Sum(move => move.Proposed), same.Sum(move => move.Accepted)))];
}
