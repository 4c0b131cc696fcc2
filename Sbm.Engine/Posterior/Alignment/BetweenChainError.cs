namespace Sbm.Engine.Posterior.Alignment;

/// <summary>
/// The standard error of a mean over draws, from the spread between the chains' own means. Chains are independent even
/// where their draws are not. A chain of n draws that total x adds x²/n to one sum, so none needs to be kept.
/// That is right for chains of about equal length.
/// </summary>
/// <param name="Chains">The chains that have draws.</param>
/// <param name="Draws">Their draws together.</param>
internal readonly record struct BetweenChainError(int Chains, int Draws)
{
    /// <summary>One chain shows no spread.</summary>
    public bool IsKnown => Chains > 1;

    public static double Square(double total, int draws) => total * total / draws;

    public double Of(double total, double squares) =>
        Math.Sqrt(Math.Max(0, squares - Square(total, Draws)) / ((Chains - 1.0) * Draws));
}
