namespace Sbm.Engine.Prediction.Lists;

/// <summary>
/// Keeps the few items with the highest values. Of equals, the lower item wins, so their order of arrival is no matter.
/// </summary>
internal sealed class TopK(int capacity)
{
    private readonly PriorityQueue<long, (double Value, long NegatedItem)> worstFirst = new();
    private double bar = double.NegativeInfinity;

    public void Offer(long item, double value)
    {
        if (worstFirst.Count < capacity)
        {
            worstFirst.Enqueue(item, (value, -item));
        }
        else if (value >= bar)
        {
            worstFirst.EnqueueDequeue(item, (value, -item));
            worstFirst.TryPeek(out _, out var worst);
            bar = worst.Value;
        }
    }

    /// <summary>From the highest value down.</summary>
    public IEnumerable<(long Item, double Value)> Ranked() =>
        worstFirst.UnorderedItems.OrderByDescending(entry => entry.Priority).Select(entry => (entry.Element, entry.Priority.Value));
}
