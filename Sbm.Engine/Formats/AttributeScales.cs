using System.Globalization;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Writing;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats;

/// <summary>Decides whether each attribute holds classes or measurements, and writes measurements as plain numbers.</summary>
internal sealed class AttributeScales(ReadContext context)
{
    private readonly List<string> unreadable = [];

    /// <summary>What the file or the stored network says. The options come first.</summary>
    public Dictionary<string, AttributeScale> Stated { get; } = [];

    /// <summary>The attributes that came from a table, in which numbers stand as people write them.</summary>
    public HashSet<string> OfTable { get; } = [];

    /// <summary>Whether commas part that table's cells, and so are no decimal marks.</summary>
    public bool IsCommaSeparated { get; set; }

    public List<AttributeColumn> Settle(List<AttributeColumn> attributes)
    {
        Require("classes", context.Options.Classes, attributes);
        Require("measurements", context.Options.Measurements, attributes);
        var numbers = attributes.Where(attribute => OfTable.Contains(attribute.Name)).SelectMany(attribute => attribute.Values.OfType<string>().Take(1000));
        var style = NumberStyle.Of(numbers.Where(value => !double.IsNaN(default(NumberStyle).Read(value))), IsCommaSeparated);
        var settled = attributes.ConvertAll(attribute => Settle(attribute, style));
        if (unreadable.Count > 0)
        {
            context.Warn("values-unreadable", $"Some values among measurements are no numbers, and were read as missing: {string.Join("; ", unreadable)}. "
                + "Set classes to the name of a column to keep its values as they are.");
        }

        return settled;
    }

    private static string[] Parts(string? list) => list?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];

    /// <summary>A name may itself hold commas.</summary>
    private static bool Lists(string? list, string name) => list is not null
        && $",{string.Join(',', Parts(list))},".Contains($",{string.Join(',', Parts(name))},", StringComparison.OrdinalIgnoreCase);

    private static void Require(string option, string? list, List<AttributeColumn> attributes)
    {
        var found = attributes.Where(attribute => Lists(list, attribute.Name)).SelectMany(attribute => Parts(attribute.Name));
        if (Parts(list).Except(found, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
        {
            throw Refusal.Option($"{option} names {Refusal.Quote(unknown)}, which is no attribute of the nodes. " + (attributes.Count == 0
                ? "They have none, so leave it out."
                : $"Give any of {Refusal.QuoteAll(attributes.Select(attribute => attribute.Name))}."));
        }
    }

    /// <summary>Capitals among whole numbers are further classes, as X and Y are among chromosomes, and so is a code such as 007.</summary>
    private static bool LookMeasured(Dictionary<string, double> numbers, List<string> words, int valueCount)
    {
        double[] read = [.. numbers.Values.Where(double.IsFinite)];
        var areCodes = numbers.Keys.Any(value => value is ['0', >= '0' and <= '9', ..])
            || (read.All(double.IsInteger) && words.Exists(word => word.All(char.IsAsciiLetterUpper) && word != "ND"));
        var hasMarks = words.Count == 0 && numbers.Any(value => value.Key.Contains(',') || Cells.Number(value.Key) != value.Value);
        return !areCodes && 5 * words.Count <= valueCount && (AttributeColumn.AreMeasured(read) || hasMarks);
    }

    private AttributeColumn Settle(AttributeColumn attribute, NumberStyle style)
    {
        var name = attribute.Name;
        var scale = (Lists(context.Options.Classes, name), Lists(context.Options.Measurements, name)) switch
        {
            (true, true) => throw Refusal.Option($"{Refusal.Quote(name)} is named both as classes and as measurements. Choose one."),
            (true, _) => AttributeScale.Classes,
            (_, true) => AttributeScale.Measurements,
            _ => Stated.GetValueOrDefault(name),
        };
        var isOfTable = OfTable.Contains(name);
        if (scale == AttributeScale.Unstated && !isOfTable)
        {
            return attribute;
        }

        var values = (scale == AttributeScale.Classes ? null : AsNumbers(attribute, style, isAsked: scale == AttributeScale.Measurements))
            ?? attribute.Values.Select(value => isOfTable && value is not null ? FormulaGuard.Remove(value) : value);
        return new(name, [.. values]) { Scale = scale };
    }

    /// <summary>Null if the values do not look like measurements, and nobody said that they are.</summary>
    private IEnumerable<string?>? AsNumbers(AttributeColumn attribute, NumberStyle ofTable, bool isAsked)
    {
        string[] known = [.. attribute.Values.OfType<string>()];
        var own = NumberStyle.Of(known.Distinct(), IsCommaSeparated);
        var style = own == default ? ofTable : own;
        var numbers = known.Distinct().ToDictionary(value => value, value => value.Any(char.IsAsciiDigit) ? style.Read(value) : double.NaN);
        List<string> words = [.. known.Where(value => !double.IsFinite(numbers[value]))];
        if (!isAsked && !LookMeasured(numbers, words, known.Length))
        {
            return null;
        }

        if (words.Count > 0)
        {
            unreadable.Add(words.Count < known.Length
                ? $"{words.Count:N0} in {Refusal.Quote(attribute.Name)}, such as {Refusal.Quote(words[0])}"
                : throw Refusal.Option($"{Refusal.Quote(attribute.Name)} cannot be read as measurements, since it holds only values such as "
                    + $"{Refusal.Quote(words[0])}. Write them as plain numbers, or read it as classes."));
        }

        return attribute.Values.Select(value => value is null || !double.IsFinite(numbers[value]) ? null
            : AttributeColumn.IsPlainNumber(value) && Cells.Number(value) == numbers[value] ? value
            : numbers[value].ToString(CultureInfo.InvariantCulture));
    }
}
