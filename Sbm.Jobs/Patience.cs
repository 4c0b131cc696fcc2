namespace Sbm.Jobs;

internal static class Patience
{
    private static readonly TimeSpan FirstSilence = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan LaterSilence = TimeSpan.FromSeconds(15);

    /// <summary>Waits for a step, and speaks now and then if that takes long.</summary>
    public static async Task SayingWhileSlowAsync(this Task step, Action say)
    {
        for (var silence = FirstSilence; await Task.WhenAny(step, Task.Delay(silence)) != step; silence = LaterSilence)
        {
            say();
        }

        await step;
    }
}
