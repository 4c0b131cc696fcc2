using static Sbm.Engine.Words;

namespace Sbm.Engine.Explanation;

/// <summary>Puts an attribute's agreement with the groups into words.</summary>
internal static class AttributeSentence
{
    /// <summary>Fewer values may agree with any groups, or with none, by chance.</summary>
    private const int FewestNodes = 10;

    public static string Of(AttributeAgreement attribute, Division division, double fitBits, double noStructureBits)
    {
        if (attribute.DistinctValues <= 1)
        {
            return $"It has only one value, so it tells nothing of the {division.Nouns}.";
        }

        var isPartial = 2 * attribute.Nodes < division.Membership.Length;
        if (isPartial && attribute.Nodes < FewestNodes)
        {
            return $"It is known for only {Count(attribute.Nodes, "node")}, which is too few to set against the {division.Nouns}.";
        }

        var coverage = isPartial ? $"It is known for only {Whole(attribute.Nodes)} of the {Count(division.Membership.Length, "node")}." : null;
        var agreement = division.Count == 1 ? $"There is only one {division.Noun} to set it against." : Agreement(attribute, division.Nouns);
        return Paragraph(coverage, agreement, attribute.Bits is { } bits ? Cost(bits, fitBits, noStructureBits) : null);
    }

    private static string Agreement(AttributeAgreement attribute, string nouns)
    {
        if (attribute is { IsMeasurement: true, VarianceExplained: { } explained })
        {
            return $"The {nouns} account for {Percent(Math.Max(0, explained))} of its variance, beyond chance.";
        }

        var agreement = attribute.AdjustedMutualInformation;
        var strength = agreement switch
        {
            >= 0.95 => "match it almost exactly",
            >= 0.6 => "agree with it closely",
            >= 0.25 => "agree with it in part",
            >= 0.05 => "agree with it only weakly",
            _ => "agree with it hardly more than by chance",
        };
        return FormattableString.Invariant(
            $"The {nouns} {strength}: {Math.Max(0, agreement):0.00}, where chance gives 0 and a perfect match 1.");
    }

    private static string Cost(double bits, double fitBits, double noStructureBits)
    {
        static string Against(double excess, string other) => Math.Abs(excess) < 0.5
            ? $"as many as {other}"
            : $"{Whole(Math.Abs(excess))} {(excess > 0 ? "more" : "fewer")} than {other}";
        var comparisons = $"{Against(bits - fitBits, "the fit")} and {Against(bits - noStructureBits, "no structure")}";
        return $"Taken as the groups, its values would describe the network in {Whole(bits)} bits, {comparisons}.";
    }
}
