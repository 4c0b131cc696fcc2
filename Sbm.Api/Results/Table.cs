using System.Globalization;
using Sbm.Engine.Formats.Writing;

namespace Sbm.Api.Results;

/// <summary>Rows that the service and the command both write as CSV. A null cell is left empty.</summary>
internal sealed record Table(string[] Header, IEnumerable<object?[]> Rows)
{
    /// <summary>As JSON spells it.</summary>
    public static string Flag(bool holds) => holds ? "true" : "false";

    /// <summary>Adds the names of the groups in a column, as a further column. A table with no names keeps its columns.</summary>
    public Table WithNames(string column, IReadOnlyDictionary<int, string> names)
    {
        var place = Array.IndexOf(Header, column);
        return names.Count == 0
            ? this
            : new([.. Header, $"{column}Name"], Rows.Select(row => (object?[])[.. row, row[place] is int group ? names.GetValueOrDefault(group) : null]));
    }

    public void Write(Stream stream)
    {
        using var csv = new CsvWriter(stream);
        csv.WriteRow(Header);
        foreach (var row in Rows)
        {
            csv.WriteRow(Array.ConvertAll(row, cell => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? ""));
        }
    }
}
