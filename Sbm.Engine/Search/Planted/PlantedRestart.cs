using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Search.Planted;

/// <summary>One independent search for communities, which follows a <see cref="PlantedSchedule"/>.</summary>
internal sealed class PlantedRestart
{
    private readonly ModelFamily family;
    private readonly SearchContext context;
    private readonly PartContext part;
    private readonly KindView[] views;
    private readonly Hierarchy? givenStart;
    private readonly PlantedSchedule schedule;

    public PlantedRestart(ModelFamily family, SearchContext context, Effort effort, Hierarchy? start, PartContext part)
    {
        (this.family, this.context, this.part) = (family, context, part);
        views = [KindView.Uncut(Graph.Of(family.Network)), .. KindView.Heaviest(family.Weighed, family.Asked)];

        // Moves can merge communities to order, but they cannot split them to order, nor turn two sides into communities.
        var isUsable = start?.GroupCounts[0] >= context.Range.Fewest && views.Any(view => new Cohesion(view.Graph, start.Membership(0)).Holds);
        givenStart = isUsable ? start : null;
        schedule = PlantedSchedule.Of(NetworkSize.Of(family.Network), effort, family.Asked, startIsGiven: isUsable);
    }

    public Candidate Run(long seed, SearchPosition? resumed)
    {
        var last = (resumed ?? Beginning()).Walk(schedule.Steps.Count, TakeStep, context, part.Checkpoints);
        Report(last);
        return last.Best;

        SearchPosition TakeStep(SearchPosition position)
        {
            Report(position);
            var (step, random) = (schedule.Steps[position.NextStep], new RandomSource(RandomSource.DeriveSeed(seed, position.NextStep)));
            return step.Start is { } resolutions ? Start(position, step, resolutions, random) : Pass(position, step, random);
        }
    }

    /// <summary>One community is the answer to beat. Where the bounds forbid it, any search beats what stands in for it.</summary>
    private SearchPosition Beginning()
    {
        var (choice, bits) = family.NoStructure;
        var fewest = Ladder.WithAtLeast(context.Range.Fewest, new int[family.Network.NodeCount]);
        var plain = new Candidate(fewest, context.Range.Fewest == 1 ? bits : double.PositiveInfinity) { Choice = choice };
        if (givenStart is null)
        {
            return new SearchPosition(0, plain, plain with { Bits = double.PositiveInfinity });
        }

        var given = Candidate.Of(givenStart, family.Choose(givenStart));
        return new SearchPosition(0, context.Range.Contains(givenStart.GroupCounts[0]) ? plain.Or(given) : plain, given);
    }

    private SearchPosition Start(SearchPosition position, PlantedStep step, Resolutions resolutions, RandomSource random)
    {
        if (step.Ties >= views.Length)
        {
            return position;
        }

        var view = views[step.Ties];
        var scorer = family.ScorerFor(family.CutAt(family.Asked.Choice, view.Quantity, view.CutShares));
        var (rung, start) = new ResolutionLadder(AggregateNetwork.Of(scorer, view.Graph), context, random).Climb(resolutions);
        var search = new PlantedSearch(new PlantedObjective(rung.Items, start, context.Range), schedule.Thoroughness, context, random);
        search.Unfold(rung);
        if (search.Descend(schedule.Thoroughness.Descent) is not { } communityOf)
        {
            return position;
        }

        var found = UnderBestModel(communityOf, scorer.Model.Choice);
        return position with { Best = position.Best.Or(found), Current = position.Current.Or(found) };
    }

    private SearchPosition Pass(SearchPosition position, PlantedStep step, RandomSource random)
    {
        var (objective, choice) = (ObjectiveOf(position.Current), position.Current.Choice);
        objective.Temperature = step.Temperature;
        var search = new PlantedSearch(objective, schedule.Thoroughness, context, random);
        search.Unfold();

        // A given start may have far too many groups, as the lowest level of a hierarchy has.
        var communityOf = step.Temperature > 0
            ? objective.IsAllowed ? objective.CommunityOf : null
            : search.Descend(position.NextStep == 0 ? schedule.Thoroughness.Descent : Descent.Gentle);
        if (communityOf is null)
        {
            return position;
        }

        var isLast = position.NextStep == schedule.Steps.Count - 1;
        var found = isLast ? UnderBestModel(communityOf, choice) : Candidate.Of(Hierarchy.Of([communityOf]), family.ScorerFor(choice));
        return position with { Best = position.Best.Or(found), Current = found };
    }

    private PlantedObjective ObjectiveOf(Candidate candidate)
    {
        var communityOf = candidate.Hierarchy.Membership(0);
        var ties = Cohesion.Strongest(views.Select(view => view.Graph), communityOf);
        return new PlantedObjective(AggregateNetwork.Of(family.ScorerFor(candidate.Choice), ties), communityOf, context.Range);
    }

    private Candidate UnderBestModel(int[] communityOf, ModelChoice present)
    {
        var hierarchy = Hierarchy.Of([communityOf]);
        return Candidate.Of(hierarchy, family.Choose(hierarchy, present), family, context);
    }

    private void Report(SearchPosition position)
    {
        var shareDone = schedule.Steps.Take(position.NextStep).Sum(step => step.Work) / schedule.Steps.Sum(step => step.Work);
        var phase = schedule.Steps.ElementAtOrDefault(position.NextStep)?.Start is null ? "refining" : "starting";
        part.Progress?.Invoke(new RunProgress(phase, shareDone, double.IsFinite(position.Best.Bits) ? position.Best.Bits : null, position.NextStep));
    }
}
