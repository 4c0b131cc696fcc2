using System.Globalization;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Explanation;

/// <summary>An attribute's values, numbered, and whether they are classes or measurements.</summary>
internal sealed class AttributeValues
{
    public const int Missing = -1;

    public AttributeValues(AttributeColumn column)
    {
        Name = column.Name;
        Names = [.. column.Values.OfType<string>().CountBy(value => value)
            .OrderByDescending(value => value.Value).Select(value => value.Key)];
        var codeOf = Names.Index().ToDictionary(name => name.Item, name => name.Index);
        Codes = [.. column.Values.Select(value => value is null ? Missing : codeOf[value])];
        Numbers = column.IsNumeric ? [.. Names.Select(name => double.Parse(name, CultureInfo.InvariantCulture))] : null;
        IsMeasurement = column.IsMeasurement;
    }

    public string Name { get; }

    /// <summary>The distinct values, the commonest first.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The place of each node's value in <see cref="Names"/>, or <see cref="Missing"/>.</summary>
    public int[] Codes { get; }

    /// <summary>Each of <see cref="Names"/> as a number, or null unless all are numbers.</summary>
    public double[]? Numbers { get; }

    public bool IsMeasurement { get; }

    /// <summary>The nodes that have a value.</summary>
    public IEnumerable<int> Known => Enumerable.Range(0, Codes.Length).Where(node => Codes[node] != Missing);

    public double NumberOf(int node) => Numbers![Codes[node]];
}
