using Sbm.Engine;

namespace Sbm.Jobs.Storage;

/// <summary>A client's name for a request, and a hash of what the request asked for.</summary>
internal sealed record Idempotency(string Key, string RequestHash)
{
    private const int LongestKey = 255;

    /// <summary>Null if the client gave no key. The request is then not hashed.</summary>
    public static Idempotency? Of(string? key, Func<string> hash) => key switch
    {
        null or "" => null,
        { Length: > LongestKey } => throw new InvalidInputException(
            "invalid-option", $"Idempotency-Key has {key.Length} characters, but may have at most {LongestKey}."),
        _ => new(key, hash()),
    };

    /// <summary>Refuses the key unless the request that used it first, and made <paramref name="made"/>, was the same.</summary>
    public void RequireSameAs(string? earlierHash, string made)
    {
        if (earlierHash != RequestHash)
        {
            throw new RefusedException(
                Obstacle.Impossible,
                "idempotency-key-reused",
                $"This Idempotency-Key was used for a different request, which made {made}. Use a new key for each new request.");
        }
    }
}
