using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Sbm.Jobs.PrivateDatabase;

/// <summary>What <c>postmaster.pid</c> says of a cluster's server. After a power cut it may name a stranger, or be empty.</summary>
internal sealed class ServerProcess(string cluster)
{
    private static readonly TimeSpan LongestStart = TimeSpan.FromSeconds(10);

    private readonly string file = Path.Combine(cluster, "postmaster.pid");

    /// <summary>Either sign is enough, since the clock may have been set, or the socket removed.</summary>
    public bool IsRunning()
    {
        try
        {
            var lines = File.ReadAllLines(file);
            return (lines is [var id, _, var startSeconds, ..] && Began(id, startSeconds))
                || (lines is [_, _, _, _, { Length: > 0 } socketDirectory, ..] && SocketDirectory.Listens(socketDirectory));
        }
        catch (Exception gone) when (gone is FileNotFoundException or DirectoryNotFoundException)
        {
            return false;
        }
    }

    /// <summary>
    /// PostgreSQL would take any living process of that id for itself. It does not need this file to notice
    /// the processes of an earlier server that still use the data.
    /// </summary>
    public void Forget() => File.Delete(file);

    private static bool Began(string id, string startSeconds)
    {
        try
        {
            using var process = Process.GetProcessById(int.Parse(id, CultureInfo.InvariantCulture));
            var start = DateTimeOffset.FromUnixTimeSeconds(long.Parse(startSeconds, CultureInfo.InvariantCulture));

            // A dead process that nobody has waited for keeps its name, but no memory.
            return process is { ProcessName: "postgres", WorkingSet64: > 0 } && (start - process.StartTime).Duration() < LongestStart;
        }
        catch (Exception none)
            when (none is ArgumentException or FormatException or OverflowException or InvalidOperationException or Win32Exception)
        {
            return false;
        }
    }
}
