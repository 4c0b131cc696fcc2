using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Building;

/// <summary>
/// What each weight becomes, in every format, and what the user is told in the end. NaN is a missing weight, which
/// counts as 1. An infinite one is unreadable, and casts doubt on the whole column.
/// </summary>
internal sealed class WeightRules(ReadContext context)
{
    /// <summary>How our exports write a weight of 0. To other programs it is 0, and to ours also an edge.</summary>
    public const string TrueZero = "0E0";

    private readonly bool isOff = context.IgnoresWeights;
    private readonly WeightHandling handling = context.Options.Weights;

    /// <summary>The edges that got a finite number, and those that got a sign of a missing value or an unreadable one.</summary>
    private long numbered, marked, unreadable;
    private long zero, negative, notOne;

    /// <summary>A list of all pairs is mostly zeros. So many of them vouch for their column, and the rest need not wait in memory.</summary>
    private readonly int mostWaitingZeros = context.Limits.MaxEdges / 1000;
    private long droppedAtOnce;
    private string? firstUnreadable;

    /// <summary>
    /// Whether 0 is a weight like any other: in our own list of weights, in a column of scores, and in DOT, where it
    /// only guides the drawing.
    /// </summary>
    public bool AreLiteral { get; set; }

    private bool KeepsZeros => AreLiteral || context.Options.KeepZeros;

    public bool AnyNumber => numbered > 0;

    public void NoteMissing() => marked++;

    /// <summary>The weight that a text gives.</summary>
    public double Read(ReadOnlySpan<char> text, NumberStyle style = default)
    {
        var number = style.Read(text);
        AreLiteral |= text is TrueZero;
        if (double.IsFinite(number) || Cells.IsMissing(text))
        {
            return number;
        }

        firstUnreadable ??= Refusal.Quote(text);
        return double.PositiveInfinity;
    }

    /// <summary>How many edges a weight gives, and what each of them weighs. Those that weigh 0 wait for <see cref="Review"/>.</summary>
    public (double Copies, double Weight) Settle(double weight)
    {
        if (isOff || !double.IsFinite(weight))
        {
            NoteGap(weight);
            return (1, 1);
        }

        if (handling == WeightHandling.Multiplicity && weight != 0)
        {
            numbered += weight > 0 && double.IsInteger(weight) ? (long)weight : throw NoMultiplicity(FormattableString.Invariant($"{weight}"));
            return (weight, 1);
        }

        if (weight == 0 && zero >= mostWaitingZeros && !KeepsZeros && unreadable == 0)
        {
            droppedAtOnce++;
            return (0, 0);
        }

        numbered++;
        zero += weight == 0 ? 1 : 0;
        notOne += weight == 1 ? 0 : 1;
        negative += weight < 0 ? 1 : 0;
        return (1, weight);
    }

    /// <summary>Gives the warnings, and says whether the network keeps its weights, and whether the edges of weight 0 go.</summary>
    public (bool AreKept, bool DropsZeros) Review(int edgeCount, bool keepsOnes)
    {
        if (isOff || edgeCount + droppedAtOnce == 0)
        {
            return (false, false);
        }

        if (numbered + droppedAtOnce + marked + unreadable == 0 && context.Options.Weight is { } name)
        {
            throw Refusal.Option($"weight is {Refusal.Quote(name)}, but no edge has a value of that name. "
                + "Give the name of an edge attribute, or leave weight out.");
        }

        var noNumbers = $"{unreadable:N0} weights, such as {Unreadable}, are no finite numbers";
        if (unreadable > 0 && droppedAtOnce == 0 && (context.Options.Weight is null || numbered == 0))
        {
            Warn(true, "weights-unreadable", $"{noNumbers}, so the network has no weights, and every edge was kept. Mend them"
                + (numbered > 0 ? ", or set weight to the name of their column to count each of them as 1." : " to use weights."));
            return (false, false);
        }

        var multiplies = handling == WeightHandling.Multiplicity;
        var dropped = KeepsZeros && !multiplies ? 0 : zero;
        var areKept = !multiplies && edgeCount > dropped && (notOne > dropped || ((AreLiteral || keepsOnes) && numbered > 0));
        var missing = edgeCount - numbered - unreadable;
        Warn(multiplies && numbered == 0, "weights-missing", $"weights=multiplicity found no weights, so each of the {edgeCount:N0} edges counts once. "
            + "Set weight to the column or attribute that holds them.");
        Warn(notOne > dropped, "weights-ignored",
            $"{Words.Count(notOne - dropped, "edge")} {Words.Have(notOne - dropped)} a weight other than 1. "
            + "The weights are kept, but a job ignores them unless useWeights is set.");
        Warn(dropped + droppedAtOnce > 0, "zero-weights-dropped",
            $"Weight 0 is no edge, which leaves out {Words.Count(dropped + droppedAtOnce, "pair")}. If these numbers are no weights, set weight=none.");
        Warn(negative > 0, "negative-weights",
            $"{Words.Count(negative, "edge")} {Words.Have(negative)} a negative weight. Such edges count like any other, unless useWeights is set.");
        Warn(missing > 0 && numbered > 0 && (areKept || multiplies || marked > 0), "weights-missing",
            $"{missing:N0} of the {edgeCount:N0} edges {Words.Have(missing)} no weight. Each such edge counts as 1; fill in the weights if that is wrong.");
        Warn(marked > 0, "weights-missing", "Every weight in the file is blank or marked as missing, so the network has no weights.");
        Warn(unreadable > 0, "weights-unreadable", $"{noNumbers}, so each of them counts as 1. Mend them if that is wrong.");
        return (areKept, dropped > 0);
    }

    private string Unreadable => firstUnreadable ?? "infinity";

    private static InvalidInputException NoMultiplicity(string weight) =>
        Refusal.Invalid($"weights=multiplicity needs whole numbers from 0 up, but this weight is {weight}. Mend it, or set weights=ignore.");

    private void NoteGap(double weight)
    {
        if (isOff || double.IsNaN(weight))
        {
            marked++;
            return;
        }

        unreadable += handling switch
        {
            WeightHandling.Multiplicity => throw NoMultiplicity(Unreadable),
            WeightHandling.Count => throw Refusal.Invalid($"A weight must be a finite number, but this one is {Unreadable}. Mend it, or set weight=none."),
            _ => 1,
        };
    }

    private void Warn(bool applies, string code, string message)
    {
        if (applies)
        {
            context.Warn(code, message);
        }
    }
}
