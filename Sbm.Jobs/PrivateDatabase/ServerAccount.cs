using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Sbm.Jobs.PrivateDatabase;

/// <summary>The account that PostgreSQL runs under: our own, unless we are root, which PostgreSQL refuses.</summary>
internal static class ServerAccount
{
    /// <summary>Null stands for our own account.</summary>
    public static string? Name { get; } = !Environment.IsPrivilegedProcess ? null
        : File.ReadLines("/etc/passwd").Any(line => line.StartsWith("postgres:", StringComparison.Ordinal)) ? "postgres"
        : "nobody";

    public static Task TakeOwnershipAsync(string directory) =>
        Name is null ? Task.CompletedTask : ExternalProgram.RunAsync("chown", ["-R", Name, directory]);

    public static Task CreatePrivateDirectoryAsync(string directory)
    {
        const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(directory, OwnerOnly);

            // It may have been there already, and this fails if it is another account's.
            File.SetUnixFileMode(directory, OwnerOnly);
        }

        return TakeOwnershipAsync(directory);
    }

    /// <summary>Runs a program that works on a directory, and hands it a path by which the account can reach that directory.</summary>
    public static async Task RunAsync(string program, string directory, Func<string, string[]> arguments)
    {
        if (Name is null || !OperatingSystem.IsLinux())
        {
            await ExternalProgram.RunAsync(program, arguments(directory), Name);
            return;
        }

        // The account cannot pass through a parent such as /root. An inherited descriptor leads it to
        // this one directory, and the permissions of the parents stay as they are.
        var descriptor = OpenInheritable(Encoding.UTF8.GetBytes(directory + '\0'), flags: 0);
        if (descriptor < 0)
        {
            throw new PrivateDatabaseException($"{directory} cannot be opened: {Marshal.GetLastPInvokeErrorMessage()}.");
        }

        using var handle = new SafeFileHandle(descriptor, ownsHandle: true);
        await ExternalProgram.RunAsync(program, arguments($"/proc/self/fd/{descriptor}"), Name);
    }

    [DllImport("libc", EntryPoint = "open", SetLastError = true)]
    private static extern int OpenInheritable(byte[] path, int flags);
}
