using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Building;

/// <summary>An edge whose fields arrive by name, in any order. Each becomes its weight, its layer or its time, or is noted as unused.</summary>
internal sealed class EdgeFields(NetworkDraft draft, ReadContext context)
{
    private (string Name, string Text)? weight, layer, time;
    private List<double>? numbers;

    public string? Source { get; set; }

    public string? Target { get; set; }

    public bool? Directed { get; set; }

    /// <summary>Whether a field can still tell anything. Reading its value may be dear.</summary>
    public bool Wants(string name) => !draft.Unused.Has(name) || context.IsKeptOfEdges(name);

    /// <summary>A field that comes again replaces its earlier value. Of rivals, the one called "weight" or "layer" wins.</summary>
    public void Offer(string name, string? text)
    {
        if (text is null)
        {
            return;
        }

        if (context.IsWeight(name) && !IsMereValue(name, text))
        {
            Take(ref weight, "weight", name, text);
        }
        else if (context.IsLayer(name))
        {
            Take(ref layer, "layer", name, text);
        }
        else if (context.RankAsTime(name) is > 0 and var rank)
        {
            Take(ref time, usual: rank > context.RankAsTime(time?.Name ?? "") ? name : "", name, text);
        }
        else
        {
            LeaveOut(name, text);
        }
    }

    /// <summary>Offers a field that the format itself defines as the kind of an edge.</summary>
    public void OfferKind(string name, string? text) => Offer(context.Options.Layer is null || context.IgnoresLayers ? "layer" : name, text);

    public void AddTo(DeclaredNodes nodes) => AddBetween(nodes.Refer(Source), nodes.Refer(Target));

    public void AddBetween(int source, int target)
    {
        var edges = draft.Edges;
        double? number = weight is { } given ? edges.WeightRules.Read(Cells.Trim(given.Text)) : null;
        edges.Add(source, target, number, Directed, edges.LayerNames.CodeOf(Cells.Trim(layer?.Text)), edges.TimeRules.Read(Cells.Trim(time?.Text)));
        for (var index = 0; index < numbers?.Count; index++)
        {
            draft.Unused.Compare(source, target, numbers[index]);
        }
    }

    /// <summary>A field called "value" may as well hold words.</summary>
    private bool IsMereValue(string name, string text) => context.Options.Weight is null && name.AsSpan().Is("value")
        && !draft.Edges.WeightRules.AnyNumber && !Cells.IsMissing(text) && double.IsNaN(Cells.Number(text));

    private void Take(ref (string Name, string Text)? held, string usual, string name, string text)
    {
        var (winner, loser) = held is not { } earlier || earlier.Name.AsSpan().Is(name) ? ((name, text), null)
            : name.AsSpan().Is(usual) ? ((name, text), held)
            : (earlier, (name, text));
        held = winner;
        if (loser is var (lostName, lostText) && lostText != winner.Item2)
        {
            LeaveOut(lostName, lostText);
        }
    }

    private void LeaveOut(string name, string text)
    {
        if (Cells.IsMissing(Cells.Trim(text)))
        {
            return;
        }

        var number = Cells.Number(text);
        draft.Unused.Note(name, isNumeric: !double.IsNaN(number));
        if (draft.MayBeMirrored && !double.IsNaN(number) && !UnusedFields.IsId(name))
        {
            (numbers ??= []).Add(number);
        }
    }
}
