using Sbm.Engine.Collections;
using Sbm.Engine.Prediction.Signals;

namespace Sbm.Engine.Prediction.Testing;

/// <summary>The features of some hidden edges, and of some pairs that are truly absent.</summary>
internal sealed class Examples
{
    private int hiddenWithReverse;

    public List<float[]> Hidden { get; } = [];

    /// <summary>Each with the number of absent pairs that it stands for.</summary>
    public List<(float[] Features, double Weight)> Absent { get; } = [];

    /// <summary>Adds the examples of a fold, given how often its sampling finds an absent pair on average.</summary>
    public void Add(PairFeatures pairFeatures, long[] hidden, long[] absent, Func<float[], double> expectedCount)
    {
        var table = pairFeatures.Describe([.. hidden, .. absent]);
        var rows = Enumerable.Range(0, table.RowCount).Select(row => table.Row(row).ToArray());
        Hidden.AddRange(rows.Take(hidden.Length));
        hiddenWithReverse += hidden.Intersect(hidden.Select(PairKey.Reverse)).Count();
        Absent.AddRange(rows.Skip(hidden.Length).Select(row => (row, 1 / expectedCount(row))));
    }

    /// <summary>For a uniform sample of absent pairs.</summary>
    public Auc AucOf(Weighing weighing)
    {
        var auc = Auc.Of([.. Hidden.Select(row => weighing.Apply(row))], [.. Absent.Select(row => weighing.Apply(row.Features))]);

        // An edge and its reverse score alike, so the two tell no more than one.
        var widening = Math.Sqrt(1 + ((double)hiddenWithReverse / Hidden.Count));
        return new Auc(auc.Value, widening * auc.StandardError, widening * auc.ErrorOfGuessing);
    }
}
