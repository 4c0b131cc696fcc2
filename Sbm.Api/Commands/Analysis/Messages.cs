using System.Diagnostics;
using Sbm.Api.Networks;
using Sbm.Api.Warnings;

namespace Sbm.Api.Commands.Analysis;

/// <summary>What an analysis says on standard error: notes, warnings and a progress bar.</summary>
/// <param name="writer">Standard error.</param>
/// <param name="quiet">Leaves out all but the warnings.</param>
/// <param name="terminalWidth">Null if the writer is a file or a pipe, which gets a line now and then in place of a bar.</param>
/// <param name="asJson">Writes them for a program, as <see cref="JsonMessages"/>.</param>
internal sealed class Messages(TextWriter writer, bool quiet, int? terminalWidth, bool asJson = false)
{
    private const int BarWidth = 24;

    private readonly TimeSpan pause = TimeSpan.FromSeconds(terminalWidth is null && !asJson ? 10 : 0.1);
    private readonly Lock gate = new();
    private long lastDrawn = Stopwatch.GetTimestamp();
    private int shown;

    /// <summary>Messages quote the user's file, whose control characters must not drive the terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(character => char.IsControl(character) && character != '\n' ? ' ' : character));

    public void Note(string text)
    {
        if (!quiet)
        {
            WriteLine(text, new { Note = text });
        }
    }

    public void Warn(IEnumerable<WarningResponse> warnings)
    {
        foreach (var warning in warnings)
        {
            WriteLine($"warning ({warning.Code}): {FlagNames.Spell(warning)}", new { Warning = warning });
        }
    }

    public void WarnOfReading(NetworkFacts network, bool usesWeights) => Warn(network.Warnings
        .Where(warning => !(network.HasWeights && usesWeights && warning.Code is "weights-ignored" or "negative-weights")));

    public void Progress(string phase, double fraction, double? bestBits)
    {
        lock (gate)
        {
            if (quiet || Stopwatch.GetElapsedTime(lastDrawn) < pause)
            {
                return;
            }

            lastDrawn = Stopwatch.GetTimestamp();
            var share = Math.Clamp(fraction, 0, 1);
            if (asJson)
            {
                JsonMessages.Write(writer, new { Progress = new { Phase = phase, Fraction = share, BestBits = bestBits } });
                return;
            }

            var bar = $"[{new string('#', (int)(share * BarWidth)),-BarWidth}] {share * 100,3:F0}% {phase}{(bestBits is null ? "" : $", best {bestBits:N1} bits")}";
            if (terminalWidth is not { } width)
            {
                writer.WriteLine(bar);
                return;
            }

            // A bar that wraps cannot be drawn over.
            bar = bar[..Math.Min(bar.Length, width - 1)];
            writer.Write($"\r{bar.PadRight(shown)}");
            shown = bar.Length;
        }
    }

    public void EraseBar()
    {
        lock (gate)
        {
            if (shown > 0)
            {
                // The terminal may have echoed ^C after it.
                writer.Write($"\r{new string(' ', Math.Min(shown + 2, terminalWidth!.Value - 1))}\r");
                shown = 0;
            }
        }
    }

    private void WriteLine(string text, object json)
    {
        lock (gate)
        {
            if (asJson)
            {
                JsonMessages.Write(writer, json);
                return;
            }

            EraseBar();
            writer.WriteLine(Printable(text));
        }
    }
}
