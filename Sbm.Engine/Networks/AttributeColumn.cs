using System.Globalization;
using System.Text.RegularExpressions;

namespace Sbm.Engine.Networks;

/// <summary>What the user said of an attribute's values. Blobs store these numbers.</summary>
internal enum AttributeScale
{
    Unstated = 0,
    Classes = 1,
    Measurements = 2,
}

/// <summary>Something that is known of the nodes, such as their age. It has no bearing on any fit.</summary>
public sealed partial class AttributeColumn
{
    /// <summary>The most attributes that a network keeps.</summary>
    internal const int Most = 100;

    /// <summary>Up to this many whole numbers are taken for codes of classes. More would treat ages or scores as classes too.</summary>
    private const int MostCodes = 12;

    /// <summary>Takes over the values.</summary>
    internal AttributeColumn(string name, string?[] values)
    {
        Name = name;
        Values = values;
        IsNumeric = values.All(value => value is null || IsPlainNumber(value));
    }

    /// <summary>The attribute's name, which no other of its network has.</summary>
    public string Name { get; }

    /// <summary>The value of each node as the file wrote it, or null where it has none. A table's measurements become plain numbers.</summary>
    public IReadOnlyList<string?> Values { get; }

    /// <summary>Whether every value is a finite number. A code with a leading zero, such as 007, is none.</summary>
    public bool IsNumeric { get; }

    /// <summary>Whether the values are measurements and not classes: as the user said, or else numbers with fractions or over 12 different ones.</summary>
    public bool IsMeasurement => IsNumeric && (Scale == AttributeScale.Unstated
        ? AreMeasured([.. Values.OfType<string>().Distinct().Select(value => double.Parse(value, CultureInfo.InvariantCulture))])
        : Scale == AttributeScale.Measurements);

    internal AttributeScale Scale { get; init; }

    internal static bool AreMeasured(double[] distinct) => distinct.Length > MostCodes || !distinct.All(double.IsInteger);

    /// <summary>The values of some nodes, in their order.</summary>
    internal AttributeColumn Select(IEnumerable<int> nodes) => new(Name, [.. nodes.Select(node => Values[node])]) { Scale = Scale };

    internal static bool IsPlainNumber(string text) =>
        JsonNumber().IsMatch(text) && double.IsFinite(double.Parse(text, CultureInfo.InvariantCulture));

    /// <summary>Every export can write such a number as it stands.</summary>
    [GeneratedRegex(@"\A-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?\z")]
    private static partial Regex JsonNumber();
}
