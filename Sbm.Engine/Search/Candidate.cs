using Sbm.Engine.Execution;
using Sbm.Engine.Model;

namespace Sbm.Engine.Search;

/// <summary>A hierarchy with its description length.</summary>
internal readonly record struct Candidate(Hierarchy Hierarchy, double Bits)
{
    /// <summary>The member of the family of models under which it has that length.</summary>
    public ModelChoice Choice { get; init; } = ModelChoice.Plain;

    public static Candidate Of(Hierarchy hierarchy, Scorer scorer) =>
        new(hierarchy, scorer.Score(hierarchy).Bits) { Choice = scorer.Model.Choice };

    /// <summary>Likewise on a search's threads, for what may be its last word.</summary>
    public static Candidate Of(Hierarchy hierarchy, Scorer scorer, ModelFamily family, SearchContext context) =>
        new(hierarchy, family.Score(hierarchy, scorer.Model.Choice, context.TeamFor(scorer.Graph)).Bits) { Choice = scorer.Model.Choice };

    public static Candidate Read(BinaryReader reader) => new(reader.ReadHierarchy(), reader.ReadDouble());

    /// <summary>Whether that many bits are fewer by more than rounding.</summary>
    public bool IsBeatenBy(double bits) => bits < Bits - 1e-7;

    public Candidate Or(Candidate other) => IsBeatenBy(other.Bits) ? other : this;

    /// <summary>Leaves out the choice, which the draws of a chain share.</summary>
    public void Write(BinaryWriter writer)
    {
        writer.WriteHierarchy(Hierarchy);
        writer.Write(Bits);
    }
}
