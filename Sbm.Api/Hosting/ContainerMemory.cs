namespace Sbm.Api.Hosting;

/// <summary>Under a container's memory limit, .NET keeps a quarter back from the heap, where all that a job needs is.</summary>
internal static class ContainerMemory
{
    /// <summary>For the runtime's code and stacks.</summary>
    private const long ReservedBytes = 256 << 20;

    /// <summary>Gives the heap all but the reserve, unless its size was set by hand. The default limits follow from that size.</summary>
    public static void Claim()
    {
        var memory = GC.GetGCMemoryInfo();
        var isSetByHand = Environment.GetEnvironmentVariables().Keys.Cast<string>()
            .Any(name => name.Contains("GCHeapHardLimit", StringComparison.OrdinalIgnoreCase));
        if (!isSetByHand && LargerHeap(memory.TotalAvailableMemoryBytes, memory.HighMemoryLoadThresholdBytes) is { } heapBytes)
        {
            AppContext.SetData("GCHeapHardLimit", (ulong)heapBytes);
            GC.RefreshMemoryLimit();
        }
    }

    /// <summary>Null if the heap is large enough. Only under a limit does it end below the load that the collector calls high.</summary>
    internal static long? LargerHeap(long heapBytes, long highLoadBytes)
    {
        var larger = (heapBytes / 3 * 4) - ReservedBytes;
        return heapBytes < highLoadBytes && larger > heapBytes ? larger : null;
    }
}
