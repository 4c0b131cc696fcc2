using Sbm.Api.Http;
using Sbm.Api.Kinds.Fit;

namespace Sbm.Tests.Service;

public sealed class SuggestionTests
{
    private static readonly string[] Known = [.. Fields.Of<FitRequest>.All.Select(field => field.Name)];

    [Theory]
    [InlineData("weights", "useWeights or relativeWeights")]
    [InlineData("time_limit", "timeLimitSeconds")]
    [InlineData("max-groups", "maxGroups")]
    [InlineData("sede", "seed")]
    [InlineData("efort", "effort")]
    [InlineData("level", "levels")]
    [InlineData("groups", "keepGroups, minGroups or maxGroups")]
    public void A_slip_or_a_part_of_a_name_gets_that_name(string typed, string meant) =>
        Assert.Equal($"Did you mean {meant}? ", Suggestions.For(typed, Known));

    [Theory]
    [InlineData("directed")]
    [InlineData("iterations")]
    [InlineData("resolution")]
    [InlineData("chains")]
    [InlineData("method")]
    [InlineData("sweeps")]
    [InlineData("k")]
    [InlineData("")]
    public void Another_word_gets_no_guess_but_the_list_of_names(string typed) =>
        Assert.Equal(
            $"There is no field named {typed}. The fields are {string.Join(", ", Known)}.",
            Fields.Unknown(typed, Known, "field").Message);
}
