using System.Net.Sockets;
using System.Text;

namespace Sbm.Jobs.PrivateDatabase;

/// <summary>The temporary folder of a server's socket, to which the link <c>socket</c> in the data directory leads.</summary>
internal sealed class SocketDirectory(string dataDirectory)
{
    private const string SocketName = ".s.PGSQL.5432";

    // A socket's whole path has about 100 bytes at most.
    private const int LongestTemporaryPath = 60;

    private readonly FileInfo link = new(Path.Combine(dataDirectory, "socket"));

    public string Location { get; } = Path.Combine(TemporaryFolder, $"sbm-{Guid.NewGuid():N}"[..20]);

    public bool HasSocket => File.Exists(Path.Combine(Location, SocketName));

    private static string TemporaryFolder =>
        Encoding.UTF8.GetByteCount(Path.GetTempPath()) <= LongestTemporaryPath && ServerAccount.Name is null ? Path.GetTempPath() : "/tmp";

    public static bool Listens(string directory)
    {
        using var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        try
        {
            socket.Connect(new UnixDomainSocketEndPoint(Path.Combine(directory, SocketName)));
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }

    /// <summary>Makes it anew, in place of whatever an earlier server left.</summary>
    public async Task RenewAsync()
    {
        Remove();
        await ServerAccount.CreatePrivateDirectoryAsync(Location);
        link.CreateAsSymbolicLink(Location);
    }

    /// <summary>The server must not be running.</summary>
    public void Remove()
    {
        link.Refresh();
        if (link.LinkTarget is { } target && new DirectoryInfo(target) is { Exists: true, LinkTarget: null } directory)
        {
            Array.ForEach(directory.GetFiles($"{SocketName}*"), file => file.Delete());
            if (directory.GetFileSystemInfos() is [])
            {
                directory.Delete();
            }
        }

        link.Delete();
    }
}
