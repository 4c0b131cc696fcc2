namespace Sbm.Engine.Checking;

/// <summary>A network beside networks that were drawn from its fit.</summary>
/// <param name="Draws">The number of draws: 100, falling to 3 on large networks.</param>
/// <param name="Statistics">What was counted in both.</param>
public sealed record CheckResult(int Draws, IReadOnlyList<CheckedStatistic> Statistics);

/// <summary>One count, in the network and in the draws.</summary>
/// <param name="Name">triangles, loops, parallel or, in a directed network, reciprocated.</param>
/// <param name="Observed">The count in the network.</param>
/// <param name="Mean">Its mean over the draws.</param>
/// <param name="Low">The lowest in any draw.</param>
/// <param name="High">The highest in any draw.</param>
/// <param name="Explained">False if the network lies over 4 standard deviations from the mean, and differs from it by over a fifth.</param>
public sealed record CheckedStatistic(string Name, long Observed, double Mean, long Low, long High, bool Explained);
