using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Writing;

namespace Sbm.Engine.Formats.Tables;

/// <summary>What spreadsheets and typing do to the names in a table.</summary>
internal static class TableNames
{
    public static bool IsTotal(ReadOnlySpan<char> cell) =>
        cell is [>= 'A', _, _, ..] && cell.TrimEnd(':') is var word && (word.Is("total") || word.Is("totals") || word.Is("grand total") || word.Is("sum"));

    public static void Review(NameList nodes, ReadContext context)
    {
        for (var node = 0; node < nodes.Count; node++)
        {
            var name = nodes.Names[node];
            if (FormulaGuard.Remove(name) is var plain && plain.Length < name.Length)
            {
                nodes.Rename(node, plain);
                context.Warn("apostrophes-removed", "Some names began with the apostrophe that keeps a spreadsheet from taking them for a formula. It was removed.");
            }
            else if (name is "NA" or "NaN" or "nan" or "NULL" or "#N/A" or "N/A" or "-" or "#REF!" or "#VALUE!")
            {
                context.Warn("missing-as-name", $"{Refusal.Quote(name)} was read as a node's name. If it marks a missing value, remove its rows.");
            }
        }
    }
}
