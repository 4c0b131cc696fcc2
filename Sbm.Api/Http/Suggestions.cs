using Fastenshtein;

namespace Sbm.Api.Http;

/// <summary>Guesses what an unknown name was meant to be. No guess is better than a wrong one.</summary>
internal static class Suggestions
{
    private const int LettersPerSlip = 4;
    private const int ShortestPart = 4;
    private const int MostGuesses = 3;

    /// <summary>A question that ends in a space, or nothing if no known name is near.</summary>
    public static string For(string name, IReadOnlyList<string> known) => Guesses(Letters(name), known) switch
    {
        [] or { Count: > MostGuesses } => "",
        [var only] => $"Did you mean {only}? ",
        [.. var others, var last] => $"Did you mean {string.Join(", ", others)} or {last}? ",
    };

    private static List<string> Guesses(string typed, IReadOnlyList<string> known)
    {
        var allowed = Math.Max(1, typed.Length / LettersPerSlip);
        var misspelt = known
            .GroupBy(candidate => Slips(typed, Letters(candidate)))
            .Where(equals => equals.Key <= allowed)
            .MinBy(equals => equals.Key);
        return [.. misspelt ?? known.Where(candidate => IsPart(typed, Letters(candidate)))];
    }

    /// <summary>Two letters that have changed places are one slip.</summary>
    private static int Slips(string typed, string candidate)
    {
        var distance = Levenshtein.Distance(typed, candidate);
        return distance == 2 && typed.Order().SequenceEqual(candidate.Order()) ? 1 : distance;
    }

    /// <summary>As weights is of useWeights, and timeLimit of timeLimitSeconds.</summary>
    private static bool IsPart(string typed, string candidate) => typed.Length >= ShortestPart
        && (candidate.StartsWith(typed, StringComparison.Ordinal) || candidate.EndsWith(typed, StringComparison.Ordinal));

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
