using System.Globalization;
using System.Text;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Building;

/// <summary>Finds names that are probably one name, spelt in two ways.</summary>
internal static class SimilarNames
{
    /// <summary>Larger networks are not typed by hand, and comparing all their names would slow the reading.</summary>
    private const int MostCompared = 200_000;

    /// <summary>string.Normalize does nothing without ICU, which the program runs without.</summary>
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöùúûüýÿāăąćĉċčďēĕėęěĝğġģĥĩīĭįĵķĺļľńņňōŏőŕŗřśŝşšţťũūŭůűųŵŷ"
        + "źżžơưǎǐǒǔșțȟạảấầẩẫậắằẳẵặẹẻẽếềểễệỉịọỏốồổỗộớờởỡợụủứừửữựỳỵỷỹΐάέήίΰϊϋόύώйѐёѓїќѝўłİ";

    private const string Unaccented = "aaaaaaceeeeiiiinooooouuuuyyaaaccccdeeeeegggghiiiijklllnnnooorrrssssttuuuuuuwy"
        + "zzzouaiousthaaaaaaaaaaaaeeeeeeeeiioooooooooooouuuuuuuyyyyιαεηιυιυουωиеегікиуli";

    public static void Review(NameList nodes, ReadContext context)
    {
        if (nodes.IsAllNumbers)
        {
            return;
        }

        // Programs write numbers in two ways in files of any size.
        var isLarge = nodes.Count > MostCompared;
        HashSet<string> respelt = isLarge ? [.. nodes.Names.Select(AsPlainNumber).OfType<string>().Take(MostCompared)] : [];
        var names = !isLarge ? nodes.Names : respelt.Count == 0 ? [] : nodes.Names.Where(name => respelt.Contains(AsPlainNumber(name) ?? name));
        var seen = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var name in names)
        {
            var folded = AsPlainNumber(name) ?? Fold(name);
            if (!seen.TryAdd(folded, name) && seen[folded] != name)
            {
                context.Warn("similar-names", $"Names such as {Refusal.Quote(seen[folded])} and {Refusal.Quote(name)} differ only in case, accents, "
                    + "spacing, a final full stop or how a number is written. They stay separate nodes; if they are one, spell them alike.");
                return;
            }
        }
    }

    /// <summary>pandas writes 3 as 3.0, and R writes 100000 as 1e+05. Null for any other name.</summary>
    private static string? AsPlainNumber(string name) => name switch
    {
        [.. _, '.', '0'] when Cells.WithoutPointZero(name) is var whole && whole.Length < name.Length => whole.ToString(),
        [>= '1' and <= '9', ..] when name.Contains('+') && Cells.Number(name) is var number && double.IsInteger(number) =>
            number.ToString("F0", CultureInfo.InvariantCulture),
        _ => null,
    };

    private static string Fold(string name) => Ascii.IsValid(name) && !name.Contains("  ") && name.AsSpan().Trim().Length == name.Length
        ? name.TrimEnd('.')
        : string.Concat(name.ToLowerInvariant()
            .Select(letter => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter)
            .Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark || letter > '\u036F')
            .Select(letter => Accented.IndexOf(letter) is >= 0 and var index ? Unaccented[index] : Cells.IsPadding(letter) ? ' ' : letter))
            .Replace('’', '\'').Replace("  ", " ").Trim().TrimEnd('.');
}
