using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>The rows, the columns or the matrices of a DL file: how many there are, and their labels so far.</summary>
internal sealed class DlSide(NameList nodes)
{
    private readonly List<string> labels = [];

    /// <summary>UCINET takes labels in any case for one.</summary>
    private readonly Dictionary<string, int> positions = new(StringComparer.OrdinalIgnoreCase);

    public int Count { get; set; }

    /// <summary>Whether the labels stand among the data.</summary>
    public bool IsEmbedded { get; set; }

    /// <summary>The header's lines of labels, which can be split only once their number is known.</summary>
    public List<string> Lines { get; } = [];

    public string NameOf(int position) => labels.ElementAtOrDefault(position) ?? $"{position + 1}";

    public string[]? Names() => labels.Count == 0 ? null : [.. Enumerable.Range(0, Count).Select(NameOf)];

    /// <summary>Where spaces give too many labels, only commas and line ends part them.</summary>
    public void SplitLines()
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var given = Lines.SelectMany(DlHeader.Words);
        if (given.Skip(Count).Any())
        {
            given = Lines.SelectMany(line => line.Split([',', '\t'], Tidy)).Select(label => label.Trim('"'));
            if (given.Count() != Count)
            {
                throw Refusal.Invalid($"There are more labels than the {Count:N0} that the first line announces. "
                    + "Put labels with spaces in quotes, or mend that line.");
            }
        }

        foreach (var label in given)
        {
            Label(labels.Count, label);
        }
    }

    /// <summary>Takes a new label, or finds the place of one that an earlier matrix had.</summary>
    public int Label(int position, string label)
    {
        if (position == labels.Count)
        {
            labels.Add(nodes.Keep(label));
            positions.TryAdd(label, position);
        }

        return labels[position] == label ? position : positions.GetValueOrDefault(label, position);
    }

    public int PositionOf(string word)
    {
        if (!IsEmbedded && Cells.Digits(word) is >= 1 and var number && number <= Count)
        {
            return (int)number - 1;
        }

        if (IsEmbedded && labels.Count < Count && !positions.ContainsKey(word))
        {
            Label(labels.Count, word);
        }

        return positions.TryGetValue(word, out var position)
            ? position
            : throw Refusal.Invalid($"{Refusal.Quote(word)} is none of the {Count:N0} nodes that the first line announces. Mend one of them.");
    }
}
