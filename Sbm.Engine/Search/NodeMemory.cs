namespace Sbm.Engine.Search;

/// <summary>
/// What each node's last visit showed. One that was far from moving sits out some sweeps, and one that nearly moved
/// tries the same group again, which guessing might not find for a long time.
/// </summary>
/// <param name="nodeCount">The number of nodes.</param>
/// <param name="natsPerSweepOfRest">A node rests one sweep for each so many nats that its cheapest move costs.</param>
/// <param name="restWithoutTargets">A node whose guesses all led back to its own group is probably deep inside it.</param>
internal sealed class NodeMemory(int nodeCount, double natsPerSweepOfRest, byte restWithoutTargets)
{
    private const int LongestRest = 8;
    private const double DearestRival = 8;

    private readonly byte[] rests = new byte[nodeCount];
    private readonly int[] rivalsFromOne = new int[nodeCount];

    /// <summary>Rests are short here, since a faint pattern shows only if nodes keep moving.</summary>
    public static NodeMemory ForStart(int nodeCount) => new(nodeCount, natsPerSweepOfRest: 4, restWithoutTargets: 2);

    public static NodeMemory ForRefining(int nodeCount) => new(nodeCount, natsPerSweepOfRest: 2.5, restWithoutTargets: 3);

    /// <summary>Whether the node sits this sweep out, which then counts towards its rest.</summary>
    public bool SitsOut(int node)
    {
        if (rests[node] == 0)
        {
            return false;
        }

        rests[node]--;
        return true;
    }

    /// <summary>A group, which may have closed since, or −1.</summary>
    public int Rival(int node) => rivalsFromOne[node] - 1;

    public void Remember(int node, int source, Choice choice)
    {
        var rival = choice.Target != Choice.Stay ? source : choice.Cheapest < DearestRival ? choice.CheapestTarget : -1;
        rivalsFromOne[node] = rival + 1;
        rests[node] = choice.SweepsOfRest(natsPerSweepOfRest, LongestRest);
    }

    public void RememberNoTargets(int node) => rests[node] = restWithoutTargets;

    /// <summary>For when the groups get new numbers.</summary>
    public void ForgetRivals() => Array.Clear(rivalsFromOne);
}
