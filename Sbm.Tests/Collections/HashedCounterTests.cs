using Sbm.Engine.Collections;

namespace Sbm.Tests.Collections;

public class HashedCounterTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(4096)]
    public void It_sums_each_key_once_however_the_keys_collide_and_however_many_come(int spacing)
    {
        var (counter, random) = (new HashedCounter(), new Random(1));
        foreach (var length in (int[])[0, 5, 2047, 2048, 5000, 3])
        {
            // The keys begin in the last cell, so that probes wrap round.
            Entry[] entries = [.. Enumerable.Range(0, length).Select(_ => new Entry(4095 + (spacing * random.Next(length)), random.Next(1, 4)))];

            var expected = entries.GroupBy(entry => entry.Key).Select(same => new Entry(same.Key, same.Sum(entry => entry.Count)));

            Assert.Equal(expected, counter.Sum(entries).ToArray());
        }
    }
}
