using System.Runtime.CompilerServices;
using static Sbm.Engine.Numerics.Combinatorics;

namespace Sbm.Engine.Numerics;

/// <summary>
/// q(m, n), the number of ways to write m as a sum of at most n positive parts, in constant time.
/// Its logarithm is exact for m ≤ 2,000 and within 0.01 beyond, up to m = 2 × 10⁸.
/// </summary>
internal static class RestrictedPartitions
{
    public const int LargestExact = 2000;

    // The asymptotic forms are functions of u = n / √m. Past the last u, more parts add nothing.
    private const double SmallestTabulatedU = 0.5;
    private const double LargestTabulatedU = 24;
    private const int KnotsPerUnit = 32;

    // The rough table has each m up to the first of these, and then one in so many, which divides the rest.
    private const int RoughFrom = 48;
    private const int RoughStep = 16;
    private const int RoughWidth = RoughFrom + ((LargestExact - RoughFrom) / RoughStep) + 1;
    private const int RoughParts = 256;

    private static readonly double[] Exact = TabulateExact();
    private static readonly float[] Rough = TabulateRough();
    private static readonly Knot[] Knots = [.. Enumerable.Range(0, (int)((LargestTabulatedU - SmallestTabulatedU) * KnotsPerUnit) + 2).Select(KnotAt)];

    /// <summary>ln q(m, n), for m ≥ 0 and n ≥ 1, or for m = n = 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LnCount(int m, int n) => m <= LargestExact ? Exact[ExactIndex(m, Math.Min(m, n))] : Asymptotic(m, n);

    /// <summary>Likewise to within 0.1, from a table that fits the cache. A look into the exact one mostly waits for memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double RoughLnCount(int m, int n)
    {
        if (m >= LargestExact || n >= RoughParts)
        {
            return LnCount(m, n);
        }

        var beyond = (uint)Math.Max(0, m - RoughFrom);
        var index = (n * RoughWidth) + Math.Min(m, RoughFrom) + (int)(beyond / RoughStep);
        return Rough[index] + ((Rough[index + 1] - Rough[index]) * (int)(beyond % RoughStep) * (1f / RoughStep));
    }

    private static int ExactIndex(int m, int n) => (n * ((2 * LargestExact) + 1 - n) / 2) + m;

    private static double Asymptotic(double m, int n)
    {
        var root = Math.Sqrt(m);
        var u = n / root;
        return u < SmallestTabulatedU ? FewParts(m, n) : Szekeres(m, root, Math.Min(u, LargestTabulatedU));
    }

    /// <summary>The two leading terms of q as a polynomial in x = m + n(n + 1)/4, the first being xⁿ⁻¹ / (n! (n − 1)!).</summary>
    private static double FewParts(double m, int n)
    {
        var x = m + (n * (n + 1.0) / 4);
        var sumOfSquares = n * (n + 1.0) * ((2 * n) + 1.0) / 6;
        return ((n - 1) * Math.Log(x)) - LnFactorial(n) - LnFactorial(n - 1) - ((n - 1.0) * (n - 2) * sumOfSquares / (24 * x * x));
    }

    /// <summary>q ≈ f(u) exp(√m g(u)) / m, with its error of order 1/√m taken out.</summary>
    private static double Szekeres(double m, double root, double u)
    {
        var position = (u - SmallestTabulatedU) * KnotsPerUnit;
        var index = (int)position;
        var t = position - index;
        ref var left = ref Knots[index];
        ref var right = ref Knots[index + 1];

        // √m magnifies any error in g, so g gets a cubic where the rest get a line.
        var rise = right.G - left.G;
        var g = left.G + (t * rise) + (t * (1 - t) * (((1 - t) * (left.GStep - rise)) - (t * (right.GStep - rise))));
        return (root * g) + left.LnF + (t * (right.LnF - left.LnF)) - Math.Log(m) + ((left.Error + (t * (right.Error - left.Error))) / root);
    }

    /// <summary>The error's coefficient is read off the last exact row, which also makes the two join smoothly.</summary>
    private static Knot KnotAt(int index)
    {
        var u = SmallestTabulatedU + ((double)index / KnotsPerUnit);
        var (g, slope, lnF) = SzekeresFunctions(u);
        var root = Math.Sqrt(LargestExact);
        var n = (int)Math.Round(u * root);
        var nearest = SzekeresFunctions(n / root);
        var error = Exact[ExactIndex(LargestExact, n)] - ((root * nearest.G) + nearest.LnF - Math.Log(LargestExact));
        return new Knot(g, slope / KnotsPerUnit, lnF, error * root);
    }

    private static (double G, double Slope, double LnF) SzekeresFunctions(double u)
    {
        // v solves v² = u² ∫₀ᵛ t / (eᵗ − 1) dt.
        var (v, previous) = (u, 0.0);
        while (Math.Abs(v - previous) > 1e-13)
        {
            var integral = Math.PI * Math.PI / 6;
            for (double k = 1; k * v < 40; k++)
            {
                integral -= Math.Exp(-k * v) * ((v / k) + (1 / (k * k)));
            }

            (v, previous) = (u * Math.Sqrt(integral), v);
        }

        var slope = -Math.Log(1 - Math.Exp(-v));
        var f = v / (Math.Sqrt(8) * Math.PI * u * Math.Sqrt(1 - ((1 + (u * u / 2)) * Math.Exp(-v))));
        return ((2 * v / u) + (u * slope), slope, Math.Log(f));
    }

    /// <summary>q(m, n) = q(m, n − 1) + q(m − n, n), from q(0, n) = 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] TabulateExact()
    {
        var table = new double[ExactIndex(LargestExact, LargestExact) + 1];
        var counts = new double[LargestExact + 1];
        counts[0] = 1;
        for (var n = 1; n <= LargestExact; n++)
        {
            for (var m = n; m <= LargestExact; m++)
            {
                counts[m] += counts[m - n];
                table[ExactIndex(m, n)] = Math.Log(counts[m]);
            }
        }

        return table;
    }

    private static float[] TabulateRough()
    {
        var table = new float[RoughParts * RoughWidth];
        for (var index = RoughWidth; index < table.Length; index++)
        {
            var (n, column) = Math.DivRem(index, RoughWidth);
            table[index] = (float)LnCount(column <= RoughFrom ? column : RoughFrom + ((column - RoughFrom) * RoughStep), n);
        }

        return table;
    }

    private readonly record struct Knot(double G, double GStep, double LnF, double Error);
}
