using Sbm.Jobs.Storage;
using Sbm.Tests.Formats;

namespace Sbm.Tests.Jobs;

public sealed class NetworkBlobTests
{
    [Fact]
    public void A_blob_keeps_weights_layers_types_and_attributes()
    {
        var sent = Files.Read("""
            {"edges": [["a", "b"], ["b", "c"]], "weights": [0.1, -2], "layers": ["x", "y"], "types": [1, 2, 1], "attributes": {"age": [31, null, 47]}}
            """).Network;

        var kept = NetworkBlob.Read(NetworkBlob.Write(sent));

        Assert.Equal("a-b:0.1@x b-c:-2@y | 1 2 1 | age=31,,47", kept.Details());
    }

    [Fact]
    public void A_blob_keeps_what_was_said_of_an_attribute_and_version_2_says_nothing()
    {
        var blob = NetworkBlob.Write(Files.Read("""{"edges": [["a", "b"]], "attributes": {"eggs": [1, 2]}}""", new() { Measurements = "eggs" }).Network);

        Assert.True(NetworkBlob.Read(blob).Attributes[0].IsMeasurement);
        Assert.False(NetworkBlob.Read([.. "NETW"u8, 2, .. blob[5..^2]]).Attributes[0].IsMeasurement);
    }

    [Fact]
    public void A_blob_keeps_dates_with_their_gaps_and_version_3_has_none()
    {
        var dated = NetworkBlob.Read(NetworkBlob.Write(Files.Read("""{"edges": [["a", "b"], ["b", "c"]], "times": ["2024-01-31", null]}""").Network));
        var plain = NetworkBlob.Write(Files.Read("a b").Network);

        Assert.Equal(("2024-01-31", null), (dated.Times.TextOf(0), dated.Times.TextOf(1)));
        Assert.Null(NetworkBlob.Read([.. "NETW"u8, 3, .. plain[5..^1]]).Times);
    }

    [Fact]
    public void A_blob_of_version_1_is_a_plain_network()
    {
        byte[] blob = [.. "NETW"u8, 1, 1, 2, 1, (byte)'a', 1, (byte)'b', 1, 0, 1, 1];

        Assert.Equal("a>b", NetworkBlob.Read(blob).Details());
    }
}
