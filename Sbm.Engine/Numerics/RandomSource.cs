using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sbm.Engine.Numerics;

/// <summary>
/// The xoshiro256++ generator of Blackman and Vigna, seeded by SplitMix64. It is our own because
/// <see cref="Random"/> does not promise the same numbers from one .NET version to the next.
/// </summary>
internal sealed class RandomSource
{
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;

    private ulong first;
    private ulong second;
    private ulong third;
    private ulong fourth;

    public RandomSource(long seed) => Reseed(seed);

    /// <summary>The seed of an independent stream, such as that of one chain or one round.</summary>
    public static long DeriveSeed(long seed, long stream) => (long)Mix(Mix((ulong)seed + GoldenGamma) + ((ulong)stream * GoldenGamma));

    public void Reseed(long seed)
    {
        var counter = (ulong)seed;
        first = Mix(counter += GoldenGamma);
        second = Mix(counter += GoldenGamma);
        third = Mix(counter += GoldenGamma);
        fourth = Mix(counter + GoldenGamma);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        var result = BitOperations.RotateLeft(first + fourth, 23) + first;
        var shifted = second << 17;
        third ^= first;
        fourth ^= second;
        second ^= third;
        first ^= fourth;
        third ^= shifted;
        fourth = BitOperations.RotateLeft(fourth, 45);
        return result;
    }

    /// <summary>Uniform on 0 to <paramref name="bound"/> − 1, with a bias below 2⁻³².</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int bound) => (int)Math.BigMul(NextBits(), (ulong)bound, out _);

    /// <summary>Uniform on [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    public long NextSeed() => (long)NextBits();

    public void Shuffle<T>(Span<T> items)
    {
        for (var last = items.Length - 1; last > 0; last--)
        {
            var other = Next(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }

    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}
