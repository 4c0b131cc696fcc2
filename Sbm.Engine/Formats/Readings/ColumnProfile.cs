using System.Text.RegularExpressions;

namespace Sbm.Engine.Formats.Readings;

internal enum ValueKind
{
    Blank,

    /// <summary>Only 0 and 1, or true and false.</summary>
    Flag,
    Whole,
    Fraction,

    /// <summary>Dates, times of day, or Unix times.</summary>
    Time,

    /// <summary>The words directed and undirected.</summary>
    Direction,
    Text,
}

/// <summary>What one column holds in a table's first rows.</summary>
internal sealed partial class ColumnProfile
{
    public ColumnProfile(int index, string? header, IReadOnlyList<string[]> rows)
    {
        (Index, Header) = (index, header);
        Cells = [.. rows.Select(row => index < row.Length ? row[index] : "")];
        string[] filled = [.. Cells.Where(cell => cell != "")];
        Counts = filled.CountBy(cell => cell).ToDictionary();
        Filled = filled.Length;
        IsNumeric = SampleColumns.AreNumbers(filled);
        Kind = KindOf(filled);
        Rises = rows.Rises(index);
        IsSorted = IsNumeric && filled.Zip(filled.Skip(1)).All(pair => NumberOf(pair.First) <= NumberOf(pair.Second));
    }

    public int Index { get; }

    /// <summary>The header's cell above the column, or null.</summary>
    public string? Header { get; }

    /// <summary>The header's cell, or else the position from 1.</summary>
    public string Name => Header is { Length: > 0 } ? Header : $"{Index + 1}";

    /// <summary>The lower-case words of the header's cell.</summary>
    public string[] Words => field ??= HeaderNames.Words(Header ?? "");

    /// <summary>A cell for each row, blank or not.</summary>
    public string[] Cells { get; }

    /// <summary>How often each value stands in the column.</summary>
    public Dictionary<string, int> Counts { get; }

    public int Filled { get; }

    /// <summary>The cells that are neither blank nor marked as missing.</summary>
    public int Known => Counts.Where(value => !Input.Cells.IsMissing(value.Key)).Sum(value => value.Value);

    public int Distinct => Counts.Count;

    public ValueKind Kind { get; }

    public bool IsNumeric { get; }

    /// <summary>Whether each row has a larger whole number than the last, as in a row index.</summary>
    public bool Rises { get; }

    /// <summary>
    /// Whether no number is smaller than the one before. The first rows of such a column show few of its values.
    /// </summary>
    public bool IsSorted { get; }

    public bool IsUnique => Distinct == Filled;

    public bool HasZero => IsNumeric && Counts.Keys.Any(cell => NumberOf(cell) == 0);

    public WeightName WeightName => HeaderNames.AsWeight(Header ?? "");

    public bool Has(string value) => Counts.ContainsKey(value);

    /// <summary>The number of values that both columns hold.</summary>
    public int Shared(ColumnProfile other) => Counts.Keys.Count(other.Has);

    private static double NumberOf(string cell) => Input.Cells.Number(cell);

    private ValueKind KindOf(string[] filled)
    {
        string[] known = [.. Counts.Keys.Where(cell => !Input.Cells.IsMissing(cell))];
        if (filled.Length == 0)
        {
            return ValueKind.Blank;
        }

        var directions = filled.Count(cell => cell == NetworkWriter.IsolatedType || Input.Cells.Direction(cell) is not null);
        if (2 * directions > filled.Length)
        {
            return ValueKind.Direction;
        }

        if (known.Length > 0 && known.All(Moment().IsMatch))
        {
            return ValueKind.Time;
        }

        return !IsNumeric ? ValueKind.Text
            : known.All(cell => NumberOf(cell) is 0 or 1) ? ValueKind.Flag
            : known.Any(cell => NumberOf(cell) % 1 is > 0 or < 0) ? ValueKind.Fraction
            : ValueKind.Whole;
    }

    [GeneratedRegex(@"\A((\d{4}[-/]\d\d?[-/]\d\d?|\d\d?/\d\d?/\d\d(\d\d)?|\d\d?\.\d\d?\.\d{4}|\d\d?:\d\d(:\d\d)?)(\z|[ T])|1[0-8]\d{8}(\d{3})?\z)")]
    private static partial Regex Moment();
}
