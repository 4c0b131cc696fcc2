using System.Globalization;

namespace Sbm.Engine.Formats.Building;

/// <summary>The names of the nodes found so far, kept within the limits.</summary>
internal sealed class NameList(ReadLimits limits)
{
    /// <summary>The names, until the first that is no plain number turns them all into <see cref="texts"/>.</summary>
    private List<int> numbers = [];
    private List<string>? texts;
    private long letters;

    public int Count => texts?.Count ?? numbers.Count;

    public bool IsAllNumbers => texts is null;

    public IReadOnlyList<string> Names => (IReadOnlyList<string>?)texts ?? new NumberNames(numbers);

    private List<string> Texts => texts ??= [.. Names];

    /// <summary>Adds a node, whether or not another has its name.</summary>
    public int Add(ReadOnlySpan<char> name)
    {
        RequireRoom(1);
        Texts.Add(Keep(name));
        return Count - 1;
    }

    public int Add(int number)
    {
        Span<char> name = stackalloc char[11];
        number.TryFormat(name, out var length, provider: CultureInfo.InvariantCulture);
        if (!IsAllNumbers)
        {
            return Add(name[..length]);
        }

        RequireRoom(1);
        CountLetters(length);
        numbers.Add(number);
        return Count - 1;
    }

    /// <summary>Adds nodes that are named by counting. A count that the file merely claims is checked before anything is allocated.</summary>
    public void AddNumbered(long count, int first, string? prefix = null)
    {
        RequireRoom(count);
        for (var index = 0; index < count; index++)
        {
            _ = prefix is null ? Add(first + index) : Add($"{prefix}{first + index}");
        }
    }

    public void RequireRoom(long count)
    {
        if (count > limits.MaxNodes - Count)
        {
            throw limits.TooManyNodes();
        }
    }

    public void Rename(int node, string name) => Texts[node] = name;

    /// <summary>Keeps only these nodes, in this order.</summary>
    public void Select(List<int> nodes) =>
        (numbers, texts) = texts is { } old ? (numbers, nodes.ConvertAll(node => old[node])) : (nodes.ConvertAll(node => numbers[node]), null);

    /// <summary>Makes a string of a name or a label, and counts it towards the limits.</summary>
    public string Keep(ReadOnlySpan<char> name)
    {
        CountLetters(name.Length);
        return name.ToString();
    }

    private void CountLetters(int length)
    {
        limits.Cancellation.ThrowIfCancellationRequested();
        letters += length;
        if (length > limits.MaxNameLength || letters > limits.MaxTotalNameLength)
        {
            throw length > limits.MaxNameLength ? limits.NameTooLong() : limits.NamesTooLong();
        }
    }
}
