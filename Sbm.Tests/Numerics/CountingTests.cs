using System.Numerics;
using Sbm.Engine.Numerics;

namespace Sbm.Tests.Numerics;

public class CountingTests
{
    [Theory]
    [InlineData(0, 3, 1)]
    [InlineData(2, 2, 2)]
    [InlineData(6, 6, 11)]
    [InlineData(10, 4, 23)]
    [InlineData(50, 50, 204_226)]
    [InlineData(100, 1000, 190_569_292)]
    public void Small_partition_counts_are_exact(int m, int n, int count) => Assert.Equal(Math.Log(count), RestrictedPartitions.LnCount(m, n), 1e-12);

    [Fact]
    public void Rough_partition_counts_are_within_their_stated_error()
    {
        var errors =
            from m in Enumerable.Range(0, 2050)
            from n in Enumerable.Range(1, 260)
            select Math.Abs(RestrictedPartitions.RoughLnCount(m, n) - RestrictedPartitions.LnCount(m, n));

        Assert.InRange(errors.Max(), 0, 0.1);
    }

    [Fact]
    public void Large_partition_counts_are_within_their_stated_error()
    {
        const int Largest = 40_000;
        var counts = new double[Largest + 1];
        counts[0] = 1;
        var worst = 0.0;
        for (var n = 1; n <= 6000; n++)
        {
            for (var m = n; m <= Largest; m++)
            {
                counts[m] += counts[m - n];
            }

            foreach (var m in new[] { 2001, 2500, 5000, 12_345, Largest })
            {
                worst = Math.Max(worst, Math.Abs(Math.Log(counts[m]) - RestrictedPartitions.LnCount(m, n)));
            }
        }

        Assert.InRange(worst, 0, 0.002);
    }

    [Theory]
    [InlineData(1, 5_000_000)]
    [InlineData(7, 9)]
    [InlineData(3, 20_000_000)]
    [InlineData(262_000, 300)]
    [InlineData(1_000_000, 2000)]
    [InlineData(1_000_000_000_000, 3)]
    public void Multiset_counts_keep_their_digits(long kinds, long count)
    {
        var exact = BigInteger.One;
        for (var factor = 1; factor <= Math.Min(count, kinds - 1); factor++)
        {
            exact = exact * (kinds + count - factor) / factor;
        }

        Assert.Equal(BigInteger.Log(exact), Combinatorics.LnMultisets(kinds, count), 1e-8);
    }
}
