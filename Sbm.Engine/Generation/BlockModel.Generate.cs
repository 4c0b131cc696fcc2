using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Engine;

public static partial class BlockModel
{
    /// <summary>
    /// Draws a network from a fitted model. It has the same nodes in the same order, exactly the same edge counts between
    /// groups and, unless the model is <see cref="DegreeModel.NotCorrected"/>, exactly the same degrees.
    /// It may have parallel edges and self-loops.
    /// </summary>
    /// <exception cref="InvalidInputException">The hierarchy is of another number of nodes.</exception>
    public static Network Generate(Network network, Hierarchy hierarchy, DegreeModel model = DegreeModel.Hyperprior, long seed = 0) =>
        Draw(network, hierarchy, new ModelOptions { Model = model }, seed);

    /// <summary>
    /// Likewise from a result, under its whole model. The edge counts are then kept for each layer and bin of weight,
    /// and the network drawn has those of the weights, layers and types that the model uses.
    /// </summary>
    /// <exception cref="InvalidInputException">The result does not suit the network.</exception>
    public static Network Generate(Network network, FitResult fit, long seed) => Draw(network, fit.Hierarchy, fit.Model, seed);

    /// <summary>Likewise a simple network, which has no self-loops and no parallel edges. With layers, a pair may be joined once in each.</summary>
    /// <exception cref="InvalidInputException">The result does not suit the network, or the network is not simple itself.</exception>
    public static Network GenerateSimple(Network network, FitResult fit, long seed) => Generate(network, fit.Hierarchy, fit.Model, seed, simple: true);

    internal static Network Generate(Network network, Hierarchy hierarchy, ModelOptions model, long seed, bool simple)
    {
        if (!simple)
        {
            return Draw(network, hierarchy, model, seed);
        }

        model.Validate(network);
        var barred = BarredEdges.Like(model.Described(network), model);
        FitOptions.Require(
            barred.IsSimple,
            $"simple is true, but the network itself has {(barred.Loops ? "parallel edges" : "self-loops")}. "
            + "Leave it out, or fit the network read with simplify=true.");
        return Draw(network, hierarchy, model, seed, barred);
    }

    private static Network Draw(Network network, Hierarchy hierarchy, ModelOptions model, long seed, BarredEdges barred = default)
    {
        // In a dense group most swaps are barred, so it takes many to forget the network.
        const int Sweeps = 10;
        var scorer = ScorerFor(network, hierarchy, model);
        var shuffler = new EndShuffler(model.Described(network), scorer.Adopt(hierarchy), scorer.Model, barred, seed);
        shuffler.Shuffle(Sweeps);
        return shuffler.Whole();
    }
}
