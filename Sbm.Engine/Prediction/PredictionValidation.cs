namespace Sbm.Engine.Prediction;

/// <summary>How well a prediction found edges that it had hidden from itself. None of them had a part in weighing the signals.</summary>
public sealed record PredictionValidation
{
    /// <summary>The chance that a hidden edge scores higher than an absent pair. Guessing gives 0.5.</summary>
    public required double Auc { get; init; }

    /// <summary>The standard error of the AUC, from the number of pairs in the test.</summary>
    public required double AucStandardError { get; init; }

    /// <summary>Whether the AUC is clearly above 0.5. If not, the lists mean nothing.</summary>
    public required bool BetterThanChance { get; init; }

    /// <summary>The number of hidden edges behind the AUC.</summary>
    public required int HiddenEdges { get; init; }

    /// <summary>The length of the list in each test: top, or the number of edges that it hid if that is less.</summary>
    public required int Top { get; init; }

    /// <summary>The share of that list that was hidden edges.</summary>
    public required double Precision { get; init; }

    /// <summary>The share that a list drawn at random would have.</summary>
    public required double ChancePrecision { get; init; }

    /// <summary>The same test of a simple rule.</summary>
    public required PredictionBaseline Baseline { get; init; }

    /// <summary>What each signal contributed.</summary>
    public required IReadOnlyList<SignalContribution> Signals { get; init; }
}

/// <summary>The better of two rules that need no model.</summary>
/// <param name="Name">
/// resource-allocation, the sum of 1/degree over shared neighbours, or degree-product. In a two-mode network, three-step-paths replaces the first.
/// </param>
/// <param name="Auc">Its AUC on the same hidden edges.</param>
/// <param name="Precision">The share of hidden edges at the top of its list.</param>
public sealed record PredictionBaseline(string Name, double Auc, double Precision);

/// <summary>What one signal does for the score.</summary>
/// <param name="Name">block-model, degrees, shared-neighbours, three-step-paths, distance, surroundings or reciprocity.</param>
/// <param name="AucAlone">The AUC of this signal without the others.</param>
/// <param name="AucAdded">How much lower the AUC is without it. Near 0, the other signals say the same.</param>
public sealed record SignalContribution(string Name, double AucAlone, double AucAdded);
