using System.Reflection;

namespace Sbm.Jobs;

internal static class Release
{
    /// <summary>Such as 0.2.0.</summary>
    public static string Version { get; } = typeof(Release).Assembly.GetName().Version!.ToString(3);

    /// <summary>The version with the commit, where the build knew that.</summary>
    public static string Build { get; } = typeof(Release).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
}
