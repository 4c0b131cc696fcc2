using System.Diagnostics;

namespace Sbm.Benchmarks.Performance;

/// <summary>
/// Stands in for a team of threads. It times each task on one thread, and deals that time to the first idle core of
/// machines of several sizes. Handing out tasks and sharing memory cost nothing here.
/// </summary>
internal sealed class SimulatedCores(int[] machines)
{
    private int[] available = machines;
    private long[] elapsed = new long[machines.Length];
    private long elapsedOnOne;
    private long lastReading = Stopwatch.GetTimestamp();

    /// <summary>The time so far on one core, over that on each machine.</summary>
    public double[] SpeedUps()
    {
        ReadClock();
        return Array.ConvertAll(elapsed, ticks => (double)elapsedOnOne / ticks);
    }

    public void Run(int count, int usefulThreads, Action<int> task)
    {
        ReadClock();
        var (before, outer) = (elapsed, available);
        var loads = Array.ConvertAll(outer, cores => new long[Math.Max(1, Math.Min(cores, Math.Min(count, usefulThreads)))]);

        // A task that has tasks of its own gets its share of the cores for them.
        available = [.. outer.Zip(loads, (cores, load) => cores / load.Length)];
        elapsed = new long[before.Length];
        for (var index = 0; index < count; index++)
        {
            Array.Clear(elapsed);
            lastReading = Stopwatch.GetTimestamp();
            task(index);
            ReadClock();
            foreach (var (machine, load) in loads.Index())
            {
                load[Array.IndexOf(load, load.Min())] += elapsed[machine];
            }
        }

        (elapsed, available) = ([.. before.Zip(loads, (ticks, load) => ticks + load.Max())], outer);
        lastReading = Stopwatch.GetTimestamp();
    }

    private void ReadClock()
    {
        var ticks = Stopwatch.GetTimestamp() - lastReading;
        lastReading += ticks;
        elapsedOnOne += ticks;
        foreach (ref var total in elapsed.AsSpan())
        {
            total += ticks;
        }
    }
}
