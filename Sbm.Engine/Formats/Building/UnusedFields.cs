namespace Sbm.Engine.Formats.Building;

/// <summary>What a file says of its edges besides their ends, directions, weights, layers and times. None of it is kept, so all of it is named.</summary>
internal sealed class UnusedFields(ReadContext context)
{
    /// <summary>More than a message shows.</summary>
    private const int Most = 100;

    /// <summary>Each field, and whether it holds numbers that could be the weights.</summary>
    private readonly OrderedDictionary<string, bool> fields = [];
    private ulong balance;

    /// <summary>In a list that has every edge both ways, whether some number differs between the two.</summary>
    public bool DifferByDirection => balance != 0;

    /// <summary>A few nodes' edges are evidence enough, and spare a large file the cost.</summary>
    public static bool AreCompared(int source, int target) => Math.Min(source, target) < 256;

    /// <summary>An edge's own id says nothing about it, and differs between its two copies.</summary>
    public static bool IsId(string name) => name.EndsWith("id", StringComparison.OrdinalIgnoreCase) || name is "key" or "index";

    public bool Has(string name) => fields.ContainsKey(name);

    /// <summary>What an option turned off is no loss.</summary>
    public void Note(string name, bool isNumeric = false)
    {
        var isDeclined = (isNumeric && context.IgnoresWeights) || (context.IgnoresLayers && ReadContext.IsCalledLayer(name))
            || (context.IgnoresTimes && ReadContext.RankOfTimeWord(name) > 0);
        if (!isDeclined && fields.Count < Most && name.ToLowerInvariant() is not ("id" or "key" or "networkx_key"))
        {
            fields.TryAdd(name, isNumeric);
        }
    }

    /// <summary>Adds a number to a checksum, in which it cancels the same number on the reversed edge. Single precision hides rounding.</summary>
    public void Compare(int source, int target, double number)
    {
        const ulong Odd = 0x9E3779B97F4A7C15;
        if (double.IsFinite(number))
        {
            var bits = BitConverter.DoubleToUInt64Bits(double.IsInteger(number) ? number : (float)number);
            var mixed = bits ^ ((ulong)Mirrors.PairOf(source, target) * Odd);
            mixed = (mixed ^ (mixed >> 32)) * Odd;
            balance += (ulong)Math.Sign(target - source) * (mixed ^ (mixed >> 32));
        }
    }

    public void Report(bool hasWeights)
    {
        if (fields.Count == 0)
        {
            return;
        }

        var advice = fields.FirstOrDefault(field => field.Value).Key is { } numeric && !hasWeights
            ? $" The network has no weights; if {Refusal.Quote(numeric)} holds them, set weight to that name."
            : "";
        context.Warn("columns-ignored", $"The edges also have values for {Refusal.QuoteAll(fields.Keys)}, which were left out.{advice}");
    }
}
