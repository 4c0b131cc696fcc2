using Sbm.Engine.Collections;
using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Search;

/// <summary>
/// One independent search, which follows a <see cref="Schedule"/>. Each step builds its state and its random numbers
/// afresh, so a search that resumes from a checkpoint cannot be told from one that never stopped.
/// </summary>
internal sealed class Restart(
    ModelFamily family, SearchContext context, IReadOnlyList<Step> steps, Hierarchy? givenStart, PartContext part)
{
    private readonly double totalWork = steps.Sum(step => step.Work);
    private double workDone;
    private Candidate best;
    private bool hasSettled;

    public Candidate Run(long seed, SearchPosition? resumed)
    {
        var first = resumed ?? Beginning();
        best = first.Best;
        return first.Walk(steps.Count, TakeStep, context, part.Checkpoints).Best;

        SearchPosition TakeStep(SearchPosition position)
        {
            workDone = steps.Take(position.NextStep).Sum(step => step.Work);
            hasSettled = false;
            var current = Take(steps[position.NextStep], position.Current, new RandomSource(RandomSource.DeriveSeed(seed, position.NextStep)));
            var skipped = hasSettled ? steps.Skip(position.NextStep + 1).TakeWhile(step => step.IsOnlyWarm).Count() : 0;
            return new SearchPosition(position.NextStep + skipped, best, current);
        }
    }

    /// <summary>No structure is the answer to beat, and a start that is given must not be made worse.</summary>
    private SearchPosition Beginning()
    {
        var (types, (choice, bits)) = (context.Scorer.Types, family.NoStructure);
        var fewest = Ladder.WithAtLeast(context.Range.Fewest, [.. types.OfNodes]);
        var plain = context.Range.Fewest == types.Count
            ? new Candidate(fewest, bits) { Choice = choice }
            : Candidate.Of(fewest, family.ScorerFor(choice));
        var known = IsAllowed(givenStart) ? plain.Or(UnderBestModel(givenStart!)) : plain;
        return new SearchPosition(0, known, known);
    }

    private bool IsAllowed(Hierarchy? start) => start is not null && context.Range.Contains(start.GroupCounts[0]);

    private Candidate UnderBestModel(Hierarchy hierarchy) => Candidate.Of(hierarchy, family.Choose(hierarchy));

    private Candidate Take(Step step, Candidate current, RandomSource random) => step.Kind switch
    {
        StepKind.Anneal => Anneal(step, current, random),
        StepKind.Recut => Rescore(current, family.Recut(current.Hierarchy, current.Choice)),
        StepKind.ChooseModel => Rescore(current, family.Choose(current.Hierarchy, current.Choice)),
        StepKind.InsertLevel => WithLevelInserted(best, random),
        StepKind.Polish => Polish(step, current, random),
        _ => Start(step, current, random),
    };

    private Candidate Start(Step step, Candidate current, RandomSource random)
    {
        Report("starting", 0);
        if (step.Kind == StepKind.GivenStart && IsAllowed(givenStart))
        {
            return UnderBestModel(givenStart!);
        }

        context.Scorer = family.Plainest;
        var starter = new Starter(family, context, step, shareDone => Report("starting", shareDone * step.Work));
        var outcome = step.Kind switch
        {
            StepKind.GivenStart => starter.From(givenStart!, random),
            StepKind.KindStart => starter.FromKinds(current, random),
            _ => starter.FromEdges(random),
        };
        if (outcome is null)
        {
            return current;
        }

        best = best.Or(outcome.Best);
        return outcome.Best with { Hierarchy = step.DropsUpperLevels ? outcome.Start.Flatten() : outcome.Start };
    }

    /// <summary>It goes above the lowest level or the next, where a level has most to gain.</summary>
    private static Candidate WithLevelInserted(Candidate candidate, RandomSource random)
    {
        var levels = candidate.Hierarchy.Levels.ToList();
        var below = levels.Count > 3 ? random.Next(2) : 0;
        levels.Insert(below + 1, Grouping.Identity(candidate.Hierarchy.GroupCounts[below]));
        return candidate with { Hierarchy = Hierarchy.Of(levels) };
    }

    private Candidate Rescore(Candidate current, Scorer scorer)
    {
        var chosen = Candidate.Of(current.Hierarchy, scorer);
        best = best.Or(chosen);
        return chosen;
    }

    private Candidate Anneal(Step step, Candidate current, RandomSource random)
    {
        Report("refining", 0);
        context.Scorer = family.ScorerFor(current.Choice);
        var refiner = new Refiner(context, current.Hierarchy, random);
        foreach (var round in step.Rounds)
        {
            refiner.Run(round);
            workDone += round.Work;
            Report("refining", 0, refiner.LeastBits);
        }

        (best, hasSettled) = (refiner.BestOr(best), refiner.HasSettled);
        return refiner.Snapshot();
    }

    /// <summary>
    /// Mostly the best is the end of the cooling, which needs nothing more. But it may be a ladder's rung, a warm round
    /// or the user's start, and with kinds of edge its model or its levels may have changed since.
    /// </summary>
    private Candidate Polish(Step step, Candidate cooled, RandomSource random) =>
        cooled.IsBeatenBy(best.Bits) || family.Asked.HasKinds ? Anneal(step, best, random) : cooled;

    private void Report(string phase, double workOfStart, double bitsOfStep = double.PositiveInfinity)
    {
        var shareDone = Math.Min(1, (workDone + workOfStart) / totalWork);
        part.Progress?.Invoke(new RunProgress(phase, shareDone, Math.Min(best.Bits, bitsOfStep), context.Sweeps));
    }
}
