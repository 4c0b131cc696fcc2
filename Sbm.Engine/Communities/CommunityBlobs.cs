using Sbm.Engine.Execution;

namespace Sbm.Engine.Communities;

/// <summary>A <see cref="CommunityResult"/> as a versioned blob.</summary>
internal static class CommunityBlobs
{
    private const int Version = 1;

    private static ReadOnlySpan<byte> Kind => "COMM"u8;

    public static byte[] Write(CommunityResult communities) => Blob.Write(Kind, Version, writer =>
    {
        writer.WriteList(communities.Membership, community => writer.Write7BitEncodedInt(community - CommunityResult.None));
        writer.WriteList(communities.Distinct, writer.Write);
        writer.Write(communities.Bits);
        writer.Write(communities.OneGroupBits);
        writer.Write(communities.Modularity);
        writer.Write(communities.SmallPartCount);
    });

    public static CommunityResult Read(byte[] blob)
    {
        using var reader = Blob.Open(blob, Kind, Version, out _);
        return new CommunityResult(
            [.. reader.ReadList(() => reader.Read7BitEncodedInt() + CommunityResult.None)],
            reader.ReadList(reader.ReadBoolean),
            reader.ReadDouble(),
            reader.ReadDouble(),
            reader.ReadDouble())
        {
            SmallPartCount = reader.ReadInt32(),
        };
    }
}
