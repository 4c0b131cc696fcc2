using System.CommandLine;
using Sbm.Api.Jobs;
using Sbm.Api.Networks;
using Sbm.Api.Results;
using Sbm.Engine;
using Sbm.Engine.Figures;
using Sbm.Jobs;

namespace Sbm.Api.Commands.Analysis;

/// <summary>The command that runs one kind of job, such as <c>sbm fit</c>.</summary>
internal sealed class AnalysisCommand<TRequest> : Command, IDescribedOnDemand
    where TRequest : JobRequest, new()
{
    private const int UsualTerminalWidth = 80;

    private readonly IKindOfAnalysis kind;
    private readonly OutputChoices choices;
    private readonly JobFlags<TRequest> jobFlags;
    private readonly InputFlags inputFlags = new();
    private readonly RequestFlags<FigureQuery> figureFlags = new();
    private readonly Option<string[]> outputsFlag = new("--output", "-o") { HelpName = "file" };
    private readonly Option<string[]> figuresFlag = new("--figure") { HelpName = "name" };
    private readonly Option<string[]> tablesFlag = new("--table") { HelpName = "name" };
    private readonly Option<string[]> answersFlag = new("--answer") { HelpName = "route" };
    private readonly Option<bool> leanFlag =
        new("--lean") { Description = "Leaves out of a .zip output the answers that --saved can compute from the rest." };
    private readonly Option<bool> attributesFlag =
        new("--attributes") { Description = "Adds the nodes' types and attributes to the table of nodes." };
    private readonly Option<string> serverFlag = new("--server") { HelpName = "url", Description = "Runs the job on this service. If it needs a key, put that in SBM_KEY." };
    private readonly Option<bool> quietFlag = new("--quiet", "-q") { Description = "Says nothing on standard error but warnings and errors." };
    private readonly Option<bool> savedFlag =
        new("--saved") { Description = "The file is an earlier .zip output. Writes further outputs from it, and runs nothing." };
    private readonly Option<bool> stopWithInputFlag =
        new("--stop-with-input") { Description = "Takes the end of standard input for a Ctrl-C." };

    public AnalysisCommand(IKindOfAnalysis kind, IEnumerable<Answer> answers)
        : base(kind.Kind.Name(), kind.Description)
    {
        (this.kind, choices) = (kind, new(kind, answers));
        jobFlags = new(kind.FileFields);
        outputsFlag.Description = $"Writes to a file, in place of CSV on standard output. Its ending says what: {string.Join(", ", kind.Endings)}. May be repeated.";
        figuresFlag.Description = $"What each .svg output shows, in their order. [default: {string.Join(", ", kind.Figures)}]";
        tablesFlag.Description = "What standard output, or each .csv output in its order, holds: "
            + $"{string.Join(", ", choices.Tables)}. By default the first.";
        answersFlag.Description = "What standard output, or each .json output in its order, holds: the JSON of one of the API's routes, "
            + $"which may have a query. The routes are {string.Join(", ", choices.Answers.Select(answer => answer.Route))}.";
        Option[] showing = [.. kind.OffersTables ? [tablesFlag, attributesFlag] : (Option[])[],
            .. kind.Figures.Count > 0 ? figureFlags.Flags : []];
        Add(inputFlags.File);
        Option[] general = [outputsFlag, figuresFlag, answersFlag, serverFlag, savedFlag, leanFlag, quietFlag, JsonMessages.Flag, stopWithInputFlag];
        foreach (var option in (Option[])[.. general, .. FlagsOfWork, .. showing])
        {
            Add(option);
        }

        SetAction(async (parsed, _) => (int)await RunAsync(parsed));
    }

    private IEnumerable<Option> FlagsOfWork => [.. jobFlags.Flags, .. inputFlags.Flags];

    public void Describe()
    {
        jobFlags.Describe();
        inputFlags.Describe();
        figureFlags.Describe();
    }

    private async Task<ExitCode> RunAsync(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(inputFlags.File);
        RefuseConflicts(parsed, path);
        var fields = jobFlags.Read(parsed);
        var outputs = OutputFile.Plan(choices, parsed.GetValue(outputsFlag) ?? [],
            parsed.GetValue(figuresFlag) ?? [], parsed.GetValue(tablesFlag) ?? [], parsed.GetValue(answersFlag) ?? [], path);
        var presentation = Presentation.Of(RequestFlags<FigureQuery>.Read(figureFlags.Given(parsed)), parsed.GetValue(attributesFlag));
        if (outputs.Find(output => output.NeedsTimes) is { } ofPeriods && !parsed.GetValue(savedFlag) && !RequestFlags<TRequest>.Read(fields).UseTimes)
        {
            throw new CommandException(ExitCode.Usage, $"Only a job that uses times has {ofPeriods.Subject}. Add --use-times.");
        }

        using var input = inputFlags.Open(parsed);

        var messages = new Messages(Console.Error, parsed.GetValue(quietFlag), TerminalWidth(), parsed.GetValue(JsonMessages.Flag));
        using var analysis = AnalysisOf(parsed, input, messages);
        var network = await analysis.ReadAsync();
        var job = new JobOrder(jobFlags.Complete(fields, network, parsed), fields);

        if (presentation.Figure.ColorBy is { } attribute && !network.Attributes.Contains(attribute))
        {
            throw AttributeColours.Unknown(attribute, network.Attributes);
        }

        // Until now there was nothing to keep, and Ctrl-C simply ended the process.
        using var interrupts = new Interrupts();
        if (parsed.GetValue(stopWithInputFlag))
        {
            interrupts.WatchForEndOf(Console.OpenStandardInput());
        }

        messages.Note($"Read {network.Name} as {network.Format}: {Words.Count(network.NodeCount, "node")}, "
            + $"{Words.Count(network.EdgeCount, network.Directed ? "directed edge" : "undirected edge")}.");
        messages.WarnOfReading(network, usesWeights: job.Request.UseWeights || parsed.GetValue(savedFlag));
        var answers = new JobAnswers(await RunToEndAsync(analysis, job, messages, interrupts.Token), choices.Answers);
        var outcome = await kind.OpenAsync(answers);
        presentation = await presentation.FittedToAsync(answers.Job, outcome, messages) with { Lean = parsed.GetValue(leanFlag), Network = network };
        messages.Note(await presentation.SummaryAsync(answers.Job, outcome));
        if (presentation.HidesCommunitiesOf(outcome) && outputs.Exists(output => output.Subject is OutputChoices.Nodes))
        {
            messages.Note("The table has the groups. Add --by communities for each node's community too.");
        }

        messages.Warn(outcome.Warnings);
        foreach (var output in outputs)
        {
            await output.WriteAsync(answers, outcome, presentation);
        }

        return interrupts.Token.IsCancellationRequested ? ExitCode.Interrupted : ExitCode.Success;
    }

    private void RefuseConflicts(ParseResult parsed, string path)
    {
        var ofWork = FlagsOfWork.Append(serverFlag).FirstOrDefault(flag => parsed.GetResult(flag) is { Implicit: false });
        if (parsed.GetValue(savedFlag) && ofWork is not null)
        {
            throw new CommandException(ExitCode.Usage, $"--saved runs nothing, so it cannot go with {ofWork.Name}.");
        }

        if (parsed.GetValue(stopWithInputFlag) && path == "-")
        {
            throw new CommandException(ExitCode.Usage, "--stop-with-input needs standard input for itself. Name a file.");
        }
    }

    private IAnalysis AnalysisOf(ParseResult parsed, NetworkInput input, Messages messages)
    {
        if (parsed.GetValue(savedFlag))
        {
            return new SavedAnalysis(kind, input);
        }

        return parsed.GetValue(serverFlag) is { } server ? new RemoteAnalysis(server, kind, input, messages) : new LocalAnalysis(kind, input, messages);
    }

    private static int? TerminalWidth()
    {
        if (Console.IsErrorRedirected)
        {
            return null;
        }

        return Console.WindowWidth is > 0 and var width ? width : UsualTerminalWidth;
    }

    private static async Task<FittedJob> RunToEndAsync(IAnalysis analysis, JobOrder job, Messages messages, CancellationToken interrupted)
    {
        using var notice = interrupted.Register(() => messages.Note("Stopping with the best so far. Ctrl-C again gives it up."));
        try
        {
            return await analysis.RunAsync(job, interrupted);
        }
        finally
        {
            messages.EraseBar();
        }
    }
}

/// <summary>Carries out an order, on this machine or on a server.</summary>
internal interface IAnalysis : IDisposable
{
    Task<NetworkFacts> ReadAsync();

    Task<FittedJob> RunAsync(JobOrder job, CancellationToken stopEarly);
}
