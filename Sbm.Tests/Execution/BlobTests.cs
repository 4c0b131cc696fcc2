using Sbm.Engine.Execution;

namespace Sbm.Tests.Execution;

public class BlobTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(512)]
    [InlineData(3000)]
    public void Integers_are_stored_as_the_framework_stores_them_and_read_without_touching_what_follows(int count)
    {
        var random = new Random(1);
        int[] values = [.. Enumerable.Range(0, count).Select(_ => random.Next(int.MinValue, int.MaxValue) >> random.Next(32))];
        var expected = Blob.Write("TEST"u8, version: 1, writer =>
        {
            writer.WriteList(values, writer.Write7BitEncodedInt);
            writer.Write("next");
        });

        var blob = Blob.Write("TEST"u8, version: 1, writer =>
        {
            writer.WriteIntegers(values);
            writer.Write("next");
        });
        using var reader = Blob.Open(blob, "TEST"u8, newestVersion: 1, out _);

        Assert.Equal(expected, blob);
        Assert.Equal(values, reader.ReadIntegers());
        Assert.Equal("next", reader.ReadString());
    }
}
