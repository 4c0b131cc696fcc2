using Sbm.Engine.Execution;
using Sbm.Engine.Model;

namespace Sbm.Engine.Search.Planted;

/// <summary>The resolutions of a <see cref="ResolutionLadder"/>: that at which single nodes join, and the range of its rungs.</summary>
internal readonly record struct Resolutions(double First, double Highest, double Lowest);

/// <summary>How long a <see cref="PlantedSearch"/> goes on.</summary>
/// <param name="IdleShare">Sweeps end with one that moves no more than this share of the items.</param>
/// <param name="LeastShareOfEdges">See <see cref="PlantedObjective.LeastShareOfEdges"/>.</param>
/// <param name="Descent">The descent from a start.</param>
internal sealed record Thoroughness(double IdleShare, double LeastShareOfEdges, Descent Descent)
{
    public static Thoroughness Quick { get; } = new(IdleShare: 0.01, LeastShareOfEdges: 0.3, new Descent(ShareKept: 0.7, MostFailures: 1));

    public static Thoroughness Careful { get; } = new(IdleShare: 0.002, LeastShareOfEdges: 0, new Descent(ShareKept: 0.8, MostFailures: 4));
}

/// <summary>How to try ever fewer communities.</summary>
/// <param name="ShareKept">The share of them that each step leaves, rounded down.</param>
/// <param name="MostFailures">It ends after so many steps in a row that found nothing better.</param>
internal readonly record struct Descent(double ShareKept, int MostFailures)
{
    /// <summary>Long steps can pass over the best number, and leave one community of odds and ends.</summary>
    public static Descent Gentle { get; } = new(ShareKept: 0.97, MostFailures: 1);
}

/// <summary>The work between two checkpoints: a new start, or else a pass over the best division so far.</summary>
/// <param name="Start">The ladder of a new start.</param>
/// <param name="Ties">Which edges a start goes by: 0 for all, and then the heavier ones.</param>
/// <param name="Temperature">The temperature of a pass.</param>
internal sealed record PlantedStep(Resolutions? Start, int Ties, double Temperature)
{
    public double Work => Start is null ? 1 : 2;
}

/// <summary>What a search for communities does, from the effort and the size of the network alone: some starts, and then a cooling of the best.</summary>
internal sealed record PlantedSchedule(Thoroughness Thoroughness, IReadOnlyList<PlantedStep> Steps)
{
    /// <summary>All edges, and up to two views of the heaviest.</summary>
    public const int TiesOfWeights = 3;

    // Modularity cannot see communities of fewer than about √E edges, so the highest resolution grows as that.
    private const double ResolutionPerRootEdge = 0.1;

    /// <summary>A higher one would cut large, faint communities into noise before they have shown.</summary>
    private const double FirstResolution = 4;

    /// <summary>Rungs are priced before any node has moved, which can mislead. So later starts each take one resolution.</summary>
    private static readonly double[] LaterResolutions = [4, 8, 2, 16, 6, 3, 1, 12];

    public static PlantedSchedule Of(NetworkSize size, Effort effort, ModelOptions model, bool startIsGiven)
    {
        // Small networks get more, because theirs is cheap.
        var smallness = 1e5 / Schedule.Weight(size);
        var (starts, passes, thoroughness) = effort switch
        {
            Effort.Fast => (Math.Clamp(smallness, 1, 4), Math.Clamp(smallness, 0, 3), Thoroughness.Quick),
            Effort.Balanced => (Math.Clamp(20 * smallness, 2, 9), Math.Clamp(40 * smallness, 3, 20), Thoroughness.Careful),
            _ => (Math.Clamp(200 * smallness, 9, 50), Math.Clamp(400 * smallness, 20, 200), Thoroughness.Careful),
        };
        var ties = Enumerable.Range(0, model.UseWeights ? TiesOfWeights : 1);
        var ladders = Enumerable.Range(0, startIsGiven ? 0 : (int)starts).Select(start => LadderOf(start, size));

        // Cuts that were chosen after a start call for a pass, and a given start begins with a cold one.
        double[] temperatures = [.. startIsGiven ? [0.0] : (double[])[], .. Cooling(Math.Max((int)passes, model.IsOpen ? 1 : 0))];
        return new PlantedSchedule(
            thoroughness,
            [
                .. ladders.SelectMany(_ => ties, (ladder, own) => new PlantedStep(ladder, own, Temperature: 0)),
                .. temperatures.Select(temperature => new PlantedStep(Start: null, Ties: 0, temperature)),
            ]);
    }

    private static Resolutions LadderOf(int start, NetworkSize size)
    {
        var turn = start % (LaterResolutions.Length + 1);
        if (turn > 0)
        {
            var resolution = LaterResolutions[turn - 1];
            return new Resolutions(resolution, resolution, resolution);
        }

        var highest = Math.Pow(2, Math.Round(Math.Log2(Math.Max(1, ResolutionPerRootEdge * Math.Sqrt(size.Edges)))));
        return new Resolutions(Math.Min(FirstResolution, highest), highest, Lowest: 1);
    }

    /// <summary>From the temperature of the posterior to 0. A short cooling would have no time to mend what the heat breaks.</summary>
    private static IEnumerable<double> Cooling(int passes) =>
        Enumerable.Range(0, passes).Select(pass => passes < 5 ? 0 : Math.Max(0, 1 - (pass / (0.8 * passes))));
}
