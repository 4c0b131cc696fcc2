using System.Globalization;
using Sbm.Engine.Formats.Writing;

namespace Sbm.Api.Results;

/// <summary>Rows that the service and the command both write as CSV. A null cell is left empty.</summary>
internal sealed record Table(string[] Header, IEnumerable<object?[]> Rows)
{
    /// <summary>As JSON spells it.</summary>
    public static string Flag(bool holds) => holds ? "true" : "false";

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
