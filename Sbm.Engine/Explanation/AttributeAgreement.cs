namespace Sbm.Engine.Explanation;

/// <summary>One attribute against the groups. Nodes that have no value are left out, except from bits.</summary>
internal sealed record AttributeAgreement
{
    /// <summary>The attribute's name.</summary>
    public required string Name { get; init; }

    /// <summary>The finding in plain words.</summary>
    public string Sentence { get; init; } = "";

    /// <summary>Whether its values are measurements and not classes: as was asked, or else numbers with fractions, or over 12 different ones.</summary>
    public required bool IsMeasurement { get; init; }

    /// <summary>The number of nodes that have a value.</summary>
    public required int Nodes { get; init; }

    /// <summary>The number of different values.</summary>
    public required int DistinctValues { get; init; }

    /// <summary>How well its values agree with the groups: 1 if they divide the nodes alike, and near 0 by chance.</summary>
    public required double AdjustedMutualInformation { get; init; }

    /// <summary>For numbers, the share of their variance that lies between groups, less what chance would give. Otherwise null.</summary>
    public double? VarianceExplained { get; init; }

    /// <summary>The description length with a group for each value, under the job's model. Null for measurements, and past 1,000 values.</summary>
    public double? Bits { get; init; }

    /// <summary>The number of nodes with each group and value, where there are any. Null past 1,000 values.</summary>
    public IReadOnlyList<ValueCount>? Table { get; init; }

    /// <summary>The values of which a group has far more than chance would give. Empty for measurements.</summary>
    public IReadOnlyList<EnrichedValue> Enriched { get; init; } = [];

    /// <summary>For numbers, a summary for each group that has any. Otherwise null.</summary>
    public IReadOnlyList<NumberSummary>? Summaries { get; init; }
}

/// <summary>One cell of the table of groups against values.</summary>
/// <param name="Group">The group.</param>
/// <param name="Value">The value.</param>
/// <param name="Count">The number of its nodes with that value.</param>
internal sealed record ValueCount(int Group, string Value, int Count);

/// <summary>A value that is far commoner in one group than among all nodes.</summary>
/// <param name="Group">The group.</param>
/// <param name="Value">The value.</param>
/// <param name="Count">The number of its nodes with that value.</param>
/// <param name="Share">Their share of the group.</param>
/// <param name="OverallShare">The value's share of all nodes.</param>
internal sealed record EnrichedValue(int Group, string Value, int Count, double Share, double OverallShare);

/// <summary>The numbers of one group's nodes.</summary>
/// <param name="Group">The group.</param>
/// <param name="Count">How many of its nodes have a number.</param>
/// <param name="Mean">Their mean.</param>
/// <param name="Minimum">The least.</param>
/// <param name="Median">The middle one.</param>
/// <param name="Maximum">The greatest.</param>
internal sealed record NumberSummary(int Group, int Count, double Mean, double Minimum, double Median, double Maximum);
