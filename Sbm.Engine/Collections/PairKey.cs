namespace Sbm.Engine.Collections;

/// <summary>Two non-negative numbers as one key, which sorts by the first and then by the second.</summary>
internal static class PairKey
{
    /// <summary>For dictionaries. .NET hashes a long by joining its halves, so a million pairs of small numbers would share a thousand hashes.</summary>
    public static IEqualityComparer<long> Comparer { get; } =
        EqualityComparer<long>.Create((left, right) => left == right, key => (int)(((ulong)key * 0x9E3779B97F4A7C15) >> 32));

    public static long Of(int first, int second) => ((long)first << 32) | (uint)second;

    /// <summary>Without direction the lower number comes first.</summary>
    public static long Of(int first, int second, bool directed) => directed || first < second ? Of(first, second) : Of(second, first);

    public static long Reverse(long key) => Of(Second(key), First(key));

    public static int First(long key) => (int)(key >> 32);

    public static int Second(long key) => (int)key;
}
