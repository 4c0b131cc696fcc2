using System.Numerics;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Building;

/// <summary>Finds a node by its name, and adds it on first sight. A look-up makes no string.</summary>
internal sealed class NameIndex(NameList nodes)
{
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> byText = new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Each small number's node plus one, or 0. Takes at most 64 MB.</summary>
    private int[] byNumber = new int[1024];

    public IEnumerable<int> Nodes => byNumber.Where(slot => slot > 0).Select(slot => slot - 1).Concat(byText.Dictionary.Values);

    public bool Contains(string name) =>
        Cells.SmallNumber(name) is >= 0 and var number
            ? number < byNumber.Length && byNumber[number] > 0
            : byText.ContainsKey(name);

    public int NodeOf(ReadOnlySpan<char> name) => Cells.SmallNumber(name) is >= 0 and var number ? NodeOf(number) : NodeOfText(name);

    /// <summary>The node whose name is a <see cref="Cells.SmallNumber"/>.</summary>
    public int NodeOf(int number) => number < byNumber.Length && byNumber[number] > 0 ? byNumber[number] - 1 : Add(number);

    private int Add(int number)
    {
        if (number >= byNumber.Length)
        {
            Array.Resize(ref byNumber, (int)BitOperations.RoundUpToPowerOf2((uint)number + 1));
        }

        byNumber[number] = nodes.Add(number) + 1;
        return byNumber[number] - 1;
    }

    private int NodeOfText(ReadOnlySpan<char> name)
    {
        if (!byText.TryGetValue(name, out var node))
        {
            node = nodes.Add(name);
            byText.Dictionary.Add(nodes.Names[node], node);
        }

        return node;
    }
}
