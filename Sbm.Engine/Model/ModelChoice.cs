namespace Sbm.Engine.Model;

/// <summary>The parts of a model that the description length can choose.</summary>
internal sealed record ModelChoice(double[] WeightCuts, bool SeparateDegrees)
{
    /// <summary>One bin and shared degrees: the only choice without weights, times and layers.</summary>
    public static ModelChoice Plain { get; } = new([], SeparateDegrees: false);

    public double[] TimeCuts { get; init; } = [];

    public double[] CutsOf(Quantity quantity) => quantity == Quantity.Weight ? WeightCuts : TimeCuts;

    public ModelChoice With(Quantity quantity, double[] cuts) => quantity == Quantity.Weight ? this with { WeightCuts = cuts } : this with { TimeCuts = cuts };

    public bool HasCutsOf(ModelChoice other) => WeightCuts.SequenceEqual(other.WeightCuts) && TimeCuts.SequenceEqual(other.TimeCuts);

    public bool Equals(ModelChoice? other) => other is not null && SeparateDegrees == other.SeparateDegrees && HasCutsOf(other);

    public override int GetHashCode() => HashCode.Combine(WeightCuts.Length, TimeCuts.Length, SeparateDegrees);
}
