namespace Sbm.Engine.Search;

/// <summary>
/// What each node's last visit showed. One that was far from moving sits out some sweeps, and one that nearly moved
/// tries the same group again, which guessing might not find for a long time.
/// </summary>
internal sealed class NodeMemory(int nodeCount)
{
    private const double NatsPerSweepOfRest = 4;
    private const int LongestRest = 8;

    /// <summary>A node whose guesses all led back to its own group is probably deep inside it.</summary>
    private const byte RestWithoutTargets = 2;

    private const double DearestRival = 8;

    private readonly byte[] rests = new byte[nodeCount];
    private readonly int[] rivalsFromOne = new int[nodeCount];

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
        rests[node] = choice.SweepsOfRest(NatsPerSweepOfRest, LongestRest);
    }

    public void RememberNoTargets(int node) => rests[node] = RestWithoutTargets;

    /// <summary>For when the groups get new numbers.</summary>
    public void ForgetRivals() => Array.Clear(rivalsFromOne);
}
