using static Sbm.Engine.Words;

namespace Sbm.Engine.Explanation;

/// <summary>Puts a group's profile into words.</summary>
internal static class GroupSentence
{
    /// <summary>A partner after the first is named from this share of the links. A lower one makes longer lists of chance contacts.</summary>
    private const double LeastShareNamed = 0.1;

    /// <summary>A flow is mentioned when this share of the edges go one way.</summary>
    private const double OneWay = 0.75;

    /// <summary>Shares that differ from chance by less than this are not worth telling, where weights or layers tell more.</summary>
    private const double AsByChance = 0.05;

    /// <summary>The <paramref name="noun"/> is what the other groups are called.</summary>
    public static string Of(GroupProfile group, string noun)
    {
        if (group.Role is GroupRole.Whole or GroupRole.Isolated)
        {
            return Opening(group, noun);
        }

        var opening = Paragraph(Opening(group, noun), Isolated(group));
        var sample = group.DoubtfulCount is null ? null : Paragraph(Stability(group), Doubts(group));
        var kinds = Paragraph(Weights(group, noun), Layers(group, noun));
        return kinds != "" && CountsAreAsByChance(group)
            ? Paragraph(opening, kinds, "By their number alone, its links fall much as chance would have them.", Flow(group, noun), sample)
            : Paragraph(opening, Inside(group), Partners(group, noun), Flow(group, noun), kinds == "" ? null : kinds, sample);
    }

    private static bool CountsAreAsByChance(GroupProfile group) =>
        Math.Abs(group.InsideShare - group.ChanceInsideShare) < AsByChance
        && group.Partners.All(partner => Math.Abs(partner.Share - partner.ChanceShare) < AsByChance);

    private static string Opening(GroupProfile group, string noun)
    {
        var nodes = Count(group.Size, "node") + (group.Type is null ? "" : $" of type {group.Type}");
        var degrees = $"with {Rounded(group.MeanDegree)} links each where the average is {Rounded(group.UsualDegree)}";
        return group.Role switch
        {
            GroupRole.Whole => $"All {nodes}, undivided.",
            GroupRole.Isolated => $"{nodes} with no links.",
            GroupRole.Community => $"A community of {nodes}.",
            GroupRole.Hubs => $"Hubs: {nodes}, {degrees}.",
            GroupRole.Periphery => $"A periphery of {nodes}, {degrees}.",
            GroupRole.Side => $"One side of a pair with {noun} {group.Partners[0].Group}: {nodes}.",
            _ when AreLeftovers(group) => $"Leftovers: {nodes} in {Count(group.Pieces, "piece")} that have no links with each other. "
                + "They are pooled here, but they are not one community.",
            _ => $"{nodes}, {degrees}.",
        };
    }

    /// <summary>Other groups are in pieces too, such as the sides of a pair, but nobody would take those for communities.</summary>
    private static bool AreLeftovers(GroupProfile group) => group.IsScattered && (GroupRoles.KeepsToItself(group) || 2 * group.IsolatedCount >= group.Size);

    private static string? Isolated(GroupProfile group) =>
        group.IsolatedCount == 0 ? null : $"Of its nodes, {Whole(group.IsolatedCount)} {(group.IsolatedCount == 1 ? "has" : "have")} no links at all.";

    private static string? Inside(GroupProfile group) => group.ChanceInsideShare == 0 || group.Size == 1
        ? null
        : $"Of its links, {Percent(group.InsideShare)} stay inside, where chance would give {Percent(group.ChanceInsideShare)}.";

    private static string Partners(GroupProfile group, string noun)
    {
        var named = group.Partners
            .Where((partner, place) => place == 0 || partner.Share >= LeastShareNamed)
            .Select((partner, place) => $"{noun} {partner.Group} ({Percent(partner.Share)}{(place == 0 ? " of its links" : "")})")
            .ToList();
        return named.Count switch
        {
            0 => $"It has no links with other {Plural(noun)}.",
            1 => $"Its main partner is {named[0]}.",
            _ => $"Its main partners are {List(named)}.",
        };
    }

    private static string? Flow(GroupProfile group, string noun) => group.OutwardShare switch
    {
        >= OneWay and var share => $"It mostly sends: {Percent(share)} of its links with other {Plural(noun)} lead out.",
        <= 1 - OneWay and var share => $"It mostly receives: {Percent(1 - share)} of its links with other {Plural(noun)} lead in.",
        _ => null,
    };

    private static string? Weights(GroupProfile group, string noun) => (group.InsideMedianWeight, group.OutsideMedianWeight) switch
    {
        ({ } inside, { } outside) =>
            $"A typical link weighs {Rounded(inside)} inside it and {Rounded(outside)} with other {Plural(noun)}.",
        var (inside, outside) => (inside ?? outside) is { } weight ? $"A typical link weighs {Rounded(weight)}." : null,
    };

    private static string? Layers(GroupProfile group, string noun)
    {
        static string? Clause(LayerShare? layer, string where) =>
            layer is null ? null : $"{layer.Layer} {where} ({Percent(layer.Share)})";
        var clauses = List(new[] { Clause(group.InsideLayer, "inside it"),
            Clause(group.OutsideLayer, $"with other {Plural(noun)}") }.OfType<string>());
        return clauses == "" ? null : $"The commonest layer is {clauses}.";
    }

    private static string? Stability(GroupProfile group)
    {
        if (group.Stability is not { } stability)
        {
            return null;
        }

        var verdict = stability switch { >= 0.9 => "stable", >= 0.6 => "fairly stable", _ => "unstable" };
        return $"It is {verdict}: two of its nodes share a group in {Percent(stability)} of the draws.";
    }

    private static string? Doubts(GroupProfile group)
    {
        if (group is not { DoubtfulCount: { } count, Doubtful: { } doubtful })
        {
            return null;
        }

        var names = doubtful.Select(member => $"{member.Node} ({Percent(member.Certainty)})");
        var more = count > doubtful.Count ? [$"{Whole(count - doubtful.Count)} more"] : Array.Empty<string>();
        return count == 0 ? "No member is doubtful." : $"Doubtful, with the share of draws in it: {List([.. names, .. more])}.";
    }
}
