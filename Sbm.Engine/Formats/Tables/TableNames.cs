using System.Globalization;
using System.Text;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Writing;

namespace Sbm.Engine.Formats.Tables;

/// <summary>What spreadsheets and typing do to the names in a table.</summary>
internal static class TableNames
{
    /// <summary>Larger tables are not typed by hand, and comparing their names would slow the reading.</summary>
    private const int MostNamesCompared = 200_000;

    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöùúûüýÿāăąćčďēėęěğīłńňōőřśşšťūůűźżž";
    private const string Unaccented = "aaaaaaceeeeiiiinooooouuuuyyaaaccdeeeegilnnoorssstuuuzzz";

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

        if (nodes.Count <= MostNamesCompared)
        {
            WarnOfSimilar(nodes.Names, context);
        }
    }

    private static void WarnOfSimilar(IReadOnlyList<string> names, ReadContext context)
    {
        var seen = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var name in names)
        {
            var folded = Fold(name);
            if (!seen.TryAdd(folded, name) && seen[folded] != name)
            {
                context.Warn("similar-names", $"Names such as {Refusal.Quote(seen[folded])} and {Refusal.Quote(name)} differ only in case, accents, spacing or a final '.0'. They stay separate nodes; if they are one, spell them alike.");
                return;
            }
        }
    }

    private static string Fold(string name)
    {
        if (Ascii.IsValid(name) && !name.Contains("  "))
        {
            return name is [.. var whole, '.', '0'] && Cells.Digits(whole) >= 0 ? whole : name;
        }

        return string.Concat(name.ToLowerInvariant()
            .Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark || letter > '\u036F')
            .Select(letter => Accented.IndexOf(letter) is >= 0 and var index ? Unaccented[index] : Cells.IsPadding(letter) ? ' ' : letter == '’' ? '\'' : letter)).Replace("  ", " ");
    }
}
