using Sbm.Engine.Collections;
using Sbm.Engine.Threading;

namespace Sbm.Engine.Networks;

/// <summary>Sums a graph's edges by group. Threads sum the rows of a wave of groups, and then one appends them in order.</summary>
internal sealed class Contraction(Graph graph, int[] groupOf, int groupCount)
{
    private const int LinksPerTask = 4096;
    private const int TasksPerWave = 64;
    private const int LinksAtOnce = 64;

    private readonly Grouping members = new(Grouping.Identity(graph.NodeCount), groupOf, groupCount);
    private readonly int[] rowEnds = new int[groupCount];

    public Graph Run(ThreadTeam team)
    {
        var mostLinks = Math.Min(graph.LinkCount, (long)groupCount * graph.Ports.Count(groupCount));
        var contracted = new Graph(graph.Ports, graph.EdgeCount, (int)mostLinks);
        contracted.Clear(groupCount);

        var groupsPerTask = (int)Math.Clamp((long)LinksPerTask * groupCount / (graph.LinkCount + 1), 1, LinksPerTask);
        var counters = new Counter?[team.Size];
        var rowsOfTasks = new Entry[]?[TasksPerWave];
        for (var first = 0; first < groupCount; first = contracted.NodeCount)
        {
            var count = Math.Min(groupCount - first, groupsPerTask * TasksPerWave);
            team.RunStretches(count, groupsPerTask, (thread, start, end) =>
                SumRows(first + start, first + end, counters[thread] ??= new Counter(), ref rowsOfTasks[start / groupsPerTask]));
            for (var index = 0; index < count; index++)
            {
                var rowStart = index % groupsPerTask == 0 ? 0 : rowEnds[first + index - 1];
                contracted.AppendNode(rowsOfTasks[index / groupsPerTask].AsSpan(rowStart..rowEnds[first + index]));
            }
        }

        return contracted;
    }

    private void SumRows(int firstGroup, int endGroup, Counter counter, ref Entry[]? rows)
    {
        Span<int> lifted = stackalloc int[LinksAtOnce];
        for (var (group, used) = (firstGroup, 0); group < endGroup; group++)
        {
            SumRow(group, counter, lifted);
            if (rows is null || rows.Length < used + counter.Keys.Length)
            {
                Array.Resize(ref rows, 2 * (used + counter.Keys.Length));
            }

            used += counter.CopyTo(rows.AsSpan(used)).Length;
            rowEnds[group] = used;
        }
    }

    private void SumRow(int group, Counter counter, Span<int> lifted)
    {
        var (ports, groups) = (graph.Ports, groupOf);
        counter.Reset(ports.Count(groupCount));
        var all = members.Items;
        var ahead = members.StartOf(group) + Graph.RowsAhead;
        foreach (var node in members[group])
        {
            graph.Prefetch(all[Math.Min(ahead++, all.Length - 1)]);
            for (var links = graph.Links(node); !links.IsEmpty; links = links[Math.Min(links.Length, lifted.Length)..])
            {
                // With nothing else in the first loop, its reads wait for memory together.
                var some = links[..Math.Min(links.Length, lifted.Length)];
                for (var index = 0; index < some.Length; index++)
                {
                    lifted[index] = ports.Lift(some[index].Key, groups);
                }

                for (var index = 0; index < some.Length; index++)
                {
                    counter.Add(lifted[index], some[index].Count);
                }
            }

            foreach (var (kind, count) in graph.LoopsByKind(node))
            {
                var port = ports.Of(group, ports.ChannelOf(kind, Ports.Outward));
                counter.Add(port, count);
                counter.Add(ports.Mirror(port, group), count);
            }
        }
    }
}
