using Sbm.Engine.Numerics;
using Sbm.Engine.Prediction.Signals;

namespace Sbm.Engine.Prediction.Testing;

/// <summary>
/// Takes examples from folds. The absent pairs are those of the whole network, and fall into two halves, so that none both
/// weighs the signals and judges them.
/// </summary>
internal sealed class ExampleSampler
{
    // Over all the folds that weigh, and again over those that judge. More barely steady either.
    private const int MostHidden = 10_000;
    private const int UniformPairs = 10_000;
    private const int WalksOfEachKind = 24_000;

    /// <summary>With at most this many pairs for each joined one, listing them is cheap and guessing may be slow.</summary>
    private const int ListedPerJoined = 8;

    private const int AlwaysListed = 50_000;

    private readonly PairSpace space;
    private readonly long seed;
    private readonly RandomSource random;
    private readonly long[]? listed;
    private readonly (int Source, int Target)[] types;
    private readonly long[] pairsUpToTypes;

    public ExampleSampler(PairSpace space, long seed)
    {
        (this.space, this.seed, random) = (space, seed, new RandomSource(seed));
        listed = space.AllowedCount <= AlwaysListed + ((long)ListedPerJoined * space.Joined.Length) ? space.AllAbsent() : null;
        types = [.. space.MeetingTypes()];
        pairsUpToTypes = new long[types.Length];
        for (var (index, sum) = (0, 0L); index < types.Length; index++)
        {
            pairsUpToTypes[index] = sum += space.OrderedPairsOf(types[index]);
        }
    }

    /// <summary>Adds the share of one of so many folds that judge.</summary>
    public void AddForJudging(Examples examples, PairFeatures pairFeatures, long[] hidden, int folds) =>
        examples.Add(pairFeatures, [.. hidden.Take(MostHidden / folds)], Uniform(UniformPairs / folds, Judges), _ => 1);

    /// <summary>Likewise for weighing, which also needs the absent pairs that are hard to tell from edges.</summary>
    public void AddForWeighing(Examples examples, PairFeatures pairFeatures, long[] hidden, int folds)
    {
        var uniform = Uniform(UniformPairs / folds, pair => !Judges(pair));
        var walks = new WalkSampler(pairFeatures, WalksOfEachKind / folds);
        var near = walks.Draw(random)
            .Where(pair => space.IsAbsent(pair.Source, pair.Target))
            .Select(pair => space.Key(pair.Source, pair.Target))
            .Where(pair => !Judges(pair));
        var byUniform = uniform.Length / (space.AbsentCount / 2.0);
        double ExpectedCount(float[] features) => byUniform + walks.ExpectedCount(features);
        examples.Add(pairFeatures, [.. hidden.Take(MostHidden / folds)], [.. uniform, .. near], ExpectedCount);
    }

    private bool Judges(long pair) => RandomSource.DeriveSeed(seed, pair) < 0;

    /// <summary>So many pairs of one half, or all that it has.</summary>
    private long[] Uniform(int count, Func<long, bool> isInHalf)
    {
        if (listed is null)
        {
            return [.. Guesses().Where(isInHalf).Take(count)];
        }

        random.Shuffle(listed.AsSpan());
        return [.. listed.Where(isInHalf).Take(count)];
    }

    private IEnumerable<long> Guesses()
    {
        while (true)
        {
            var place = (long)(random.NextDouble() * pairsUpToTypes[^1]);
            var (sourceType, targetType) = types[Array.FindIndex(pairsUpToTypes, sum => sum > place)];
            var (source, target) = (NodeOf(sourceType), NodeOf(targetType));
            if (space.IsAbsent(source, target))
            {
                yield return space.Key(source, target);
            }
        }
    }

    private int NodeOf(int type) => space.NodesByType[type][random.Next(space.NodesByType[type].Length)];
}
