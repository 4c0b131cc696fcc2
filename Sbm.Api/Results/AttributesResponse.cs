using Sbm.Engine.Explanation;

namespace Sbm.Api.Results;

/// <summary>What is known of the nodes, against the groups of one level.</summary>
/// <param name="Level">The level, where 1 groups the nodes, or 0 for the communities.</param>
/// <param name="Bits">The description length of the fit, to set beside each attribute's.</param>
/// <param name="OneGroupBits">The description length with no structure.</param>
/// <param name="Attributes">Each attribute of the network.</param>
internal sealed record AttributesResponse(int Level, double Bits, double OneGroupBits, IEnumerable<AttributeAgreement> Attributes)
{
    public static AttributesResponse Of(FittedNetwork fitted, Division division, ResultResponse result)
    {
        var (bits, oneGroupBits) = (result.DescriptionLength.Bits, result.OneGroupBits);
        var attributes = fitted.Network.Attributes.Select(new AttributeComparer(fitted, division, result.AskedModel).Compare)
            .Select(attribute => attribute with { Sentence = AttributeSentence.Of(attribute, division, bits, oneGroupBits) });
        return new(division.Level, bits, oneGroupBits, attributes);
    }

    /// <summary>A row for each group and class, or for each group that has measurements.</summary>
    public Table ToTable() => new(
        ["attribute", "adjustedMutualInformation", "group", "value", "count", "enriched", "mean", "minimum", "median", "maximum", "varianceExplained"],
        Attributes.SelectMany(
            attribute => attribute.IsMeasurement ? MeasurementCells(attribute) : ClassCells(attribute),
            (attribute, cells) => (object?[])[attribute.Name, attribute.AdjustedMutualInformation, .. cells, attribute.VarianceExplained]));

    private static IEnumerable<object?[]> MeasurementCells(AttributeAgreement attribute) => (attribute.Summaries ?? []).Select(numbers =>
        (object?[])[numbers.Group, null, numbers.Count, null, numbers.Mean, numbers.Minimum, numbers.Median, numbers.Maximum]);

    private static IEnumerable<object?[]> ClassCells(AttributeAgreement attribute)
    {
        var enriched = attribute.Enriched.Select(cell => (cell.Group, cell.Value)).ToHashSet();
        return (attribute.Table ?? []).Select(cell =>
            (object?[])[cell.Group, cell.Value, cell.Count,
                Table.Flag(enriched.Contains((cell.Group, cell.Value))), null, null, null, null]);
    }
}
