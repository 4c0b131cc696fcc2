using System.Runtime.CompilerServices;

namespace Sbm.Engine.Numerics;

/// <summary>Logarithms of counts, for non-negative arguments, to a relative error near 10⁻¹³.</summary>
internal static class Combinatorics
{
    public const double Ln2 = 0.6931471805599453;

    private const int TableSize = 1 << 18;
    private const double HalfLnTwoPi = 0.9189385332046728;

    private static readonly double[] Table = TabulateLnFactorials();

    /// <summary>ln n!</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LnFactorial(long n)
    {
        var table = Table;
        return (ulong)n < (ulong)table.Length ? table[n] : Stirling(n);
    }

    /// <summary>Σ ln n!</summary>
    public static double LnFactorials(ReadOnlySpan<int> counts)
    {
        var sum = 0.0;
        foreach (var count in counts)
        {
            sum += LnFactorial(count);
        }

        return sum;
    }

    /// <summary>ln C(n, k), for k ≤ n.</summary>
    public static double LnBinomial(long n, long k) => LnMultisets(n - k + 1, k);

    /// <summary>ln C(kinds + count − 1, count): the ways to spread <paramref name="count"/> alike things over <paramref name="kinds"/> places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LnMultisets(long kinds, long count)
    {
        var table = Table;
        var top = kinds + count - 1;
        return count == 0 ? 0
            : top < table.Length ? table[top] - table[kinds - 1] - table[count]
            : LnLargeBinomial(top, Math.Min(count, kinds - 1));
    }

    /// <summary>What <see cref="LnMultisets"/> gains when the count changes. There is at least one kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LnMultisetsGain(long kinds, long count, long newCount)
    {
        var table = Table;
        var (top, newTop) = (kinds + count - 1, kinds + newCount - 1);
        return (top | newTop) < TableSize
            ? table[newTop] - table[top] - (table[newCount] - table[count])
            : LargeGain(kinds, count, newCount);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double LargeGain(long kinds, long count, long newCount) => LnMultisets(kinds, newCount) - LnMultisets(kinds, count);

    /// <summary>Subtracts the two large Stirling series by hand, since their difference would lose its digits.</summary>
    private static double LnLargeBinomial(long n, long smallerPart)
    {
        double whole = n;
        double rest = n - smallerPart;
        var share = smallerPart / rest;
        var lnRatio = share < 1e-4 ? share * (1 - (share * (0.5 - (share / 3)))) : Math.Log(whole / rest);
        return ((rest + 0.5) * lnRatio) + (smallerPart * (Math.Log(whole) - 1)) + (((1 / whole) - (1 / rest)) / 12) - LnFactorial(smallerPart);
    }

    private static double Stirling(double n)
    {
        var inverseSquare = 1 / (n * n);
        return ((n + 0.5) * Math.Log(n)) - n + HalfLnTwoPi + (((1.0 / 12) - (inverseSquare * ((1.0 / 360) - (inverseSquare / 1260)))) / n);
    }

    private static double[] TabulateLnFactorials()
    {
        var table = new double[TableSize];
        for (var n = 2; n < TableSize; n++)
        {
            table[n] = n < 64 ? table[n - 1] + Math.Log(n) : Stirling(n);
        }

        return table;
    }
}
